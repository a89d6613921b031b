package org.duhamel.ui.charts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Motion;
import org.duhamel.mechanics.Drawing;
import org.duhamel.model.problem.Wording;
import org.duhamel.ui.Background;
import org.duhamel.ui.Exporting;
import org.duhamel.ui.Heading;
import org.duhamel.ui.Offsets;
import org.duhamel.ui.OpenModel;
import org.duhamel.ui.Picture;
import org.duhamel.ui.Results;
import org.duhamel.ui.Shown;
import org.duhamel.ui.Views;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** The structure of the active model: as it is typed, or in one of the motions that its analyses give. */
public final class StructureView extends ViewPart {
    /** The pick that stands for the model itself. */
    private static final Shown.Key MODEL = new Shown.Key("", "Model", Shown.Slot.STRUCTURE);

    private Heading heading;
    private Combo subjects;
    private Combo variants;
    private Stage stage;
    private Player player;
    private Background preparing;
    private List<Shown.Key> keys = List.of();
    private Optional<OpenModel> model = Optional.empty();
    private Optional<Wanted> wanted = Optional.empty();
    private Optional<Wanted> shown = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private final Map<Shown.Key, Integer> chosen = new HashMap<>();
    private Runnable forgetCaret = () -> {};

    /** A picture, with one of its motions or none, and which shape, diagram or load of it. */
    private record Wanted(OpenModel model, Picture picture, Optional<Shown> item, int variant) {
        Shown.Key key() {
            return item.map(Shown::key).orElse(MODEL);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite choices = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(choices);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(6, 4)
                .applyTo(choices);
        subjects = combo(choices, "What to show");
        variants = combo(choices, "Which shape, diagram or load");
        variants.setVisible(false);
        subjects.addListener(
                SWT.Selection, _ -> model.ifPresent(open -> open.pick(keys.get(subjects.getSelectionIndex()))));
        variants.addListener(SWT.Selection, _ -> {
            wanted.ifPresent(now -> chosen.put(now.key(), variants.getSelectionIndex()));
            update();
        });
        heading = new Heading(parent);
        stage = new Stage(parent, figure -> model.ifPresent(open -> open.select(figure.place())));
        player = new Player(parent, stage);
        preparing = new Background("Preparing the structure view", parent);
        addActions();
        parent.addDisposeListener(_ -> forgetCaret.run());
        Results.INSTANCE.listen(parent, this::update);
    }

    private static Combo combo(Composite parent, String help) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.getAccessible()
                .addAccessibleListener(
                        org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(event -> event.result = help));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private void addActions() {
        IAction[] labels = new IAction[1];
        labels[0] = Views.toggle("&Labels", "labels", () -> stage.showLabels(labels[0].isChecked()));
        labels[0].setChecked(true);
        IAction fit = Views.action("&Fit", "fit", stage::fit);
        IAction copy = Views.action("&Copy Picture", "copy", () -> Snapshots.copy(stage.canvas()));
        IActionBars bars = getViewSite().getActionBars();
        Stream.of(player.action(), labels[0], fit, copy).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        Views.menu(stage.canvas(), menu -> {
            Stream.of(player.action(), labels[0], fit).forEach(menu::add);
            if (stage.isSpatial()) {
                menu.add(new Separator());
                menu.add(Views.action("&Oblique View", "", () -> stage.look(Camera.Aspect.OBLIQUE)));
                menu.add(Views.action("Pla&n (XY)", "", () -> stage.look(Camera.Aspect.FLAT)));
                menu.add(Views.action("F&ront (XZ)", "", () -> stage.look(new Camera.Aspect(0, 0))));
                menu.add(Views.action("S&ide (YZ)", "", () -> stage.look(new Camera.Aspect(Math.PI / 2, 0))));
            }
            if (player.action().isEnabled()) {
                menu.add(new Separator());
                menu.add(Views.action("Lar&ger Displacements", "", () -> stage.magnify(1.5)));
                menu.add(Views.action("&Smaller Displacements", "", () -> stage.magnify(1 / 1.5)));
            }
            menu.add(new Separator());
            menu.add(copy);
            shown.flatMap(Wanted::item)
                    .filter(item -> item.run().result().charts().stream()
                            .anyMatch(chart -> chart.title().equals(item.title())))
                    .ifPresent(item -> menu.add(Views.action("&Export...", "export", () -> Exporting.export(item))));
        });
    }

    private void update() {
        if (!model.equals(Results.INSTANCE.active())) {
            model = Results.INSTANCE.active();
            chosen.clear();
            followCaret();
        }
        List<Shown> items = model.map(open -> open.items(Shown.Slot.STRUCTURE)).orElse(List.of());
        Optional<Wanted> latest = model.flatMap(open -> open.picture().map(picture -> choose(open, picture)));
        keys = Stream.concat(Stream.of(MODEL), items.stream().map(Shown::key)).toList();
        offer(
                subjects,
                Stream.concat(Stream.of(MODEL.title()), items.stream().map(Shown::caption))
                        .toList(),
                keys.indexOf(latest.map(Wanted::key).orElse(MODEL)));
        if (!latest.equals(wanted)) {
            wanted = latest;
            failure = Optional.empty();
            offer(
                    variants,
                    latest.map(now -> Scene.variants(now.picture, now.item)).orElse(List.of()),
                    latest.map(Wanted::variant).orElse(0));
            preparing.cancel();
            if (latest.isEmpty()
                    || shown.filter(old -> old.model != latest.get().model).isPresent()) {
                show(Optional.empty(), Optional.empty());
            }
            latest.ifPresent(now -> preparing.run(
                    progress -> Scene.of(now.picture, now.item, now.variant, progress),
                    scene -> show(latest, Optional.of(scene)),
                    reason -> {
                        failure = Optional.of(reason);
                        describe();
                    }));
        }
        describe();
    }

    /**
     * The view follows the text. So a stale motion gives way to a newer drawing of the model, and comes back when its
     * analysis has been run again. Until something is picked, a history is not shown, since it has to be solved for.
     */
    private Wanted choose(OpenModel open, Picture picture) {
        Optional<Shown.Key> pick = open.picked(Shown.Slot.STRUCTURE);
        Optional<Shown> item = open.shown(Shown.Slot.STRUCTURE)
                .filter(found -> pick.filter(
                                        key -> key.analysis().equals(found.run().name()))
                                .isPresent()
                        || !pick.equals(Optional.of(MODEL))
                                && !(found instanceof Shown.Moving moving && moving.motion() instanceof Motion.History))
                .filter(found -> !open.looksStale(found.run().picture())
                        || found.run()
                                .picture()
                                .source()
                                .text()
                                .equals(picture.source().text()));
        Picture drawn = item.map(found -> found.run().picture()).orElse(picture);
        int variant = chosen.getOrDefault(item.map(Shown::key).orElse(MODEL), 0);
        return new Wanted(
                open,
                drawn,
                item,
                variant > 0 && variant < Scene.variants(drawn, item).size() ? variant : 0);
    }

    private static void offer(Combo combo, List<String> choices, int selected) {
        if (!choices.equals(List.of(combo.getItems()))) {
            combo.setItems(choices.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
        combo.setVisible(!choices.isEmpty());
    }

    private void show(Optional<Wanted> made, Optional<Scene> scene) {
        stage.show(scene, !made.map(Wanted::model).equals(shown.map(Wanted::model)));
        shown = made;
        String variant = made.flatMap(now -> Scene.variants(now.picture, now.item).stream()
                        .skip(now.variant)
                        .findFirst())
                .orElse("");
        boolean modelled = made.flatMap(Wanted::item).isEmpty();
        int number = made.map(Wanted::variant).orElse(0);
        stage.showLoads(load -> modelled && (number == 0 || load.name().equals(variant)));
        stage.note(scene.filter(Scene::toScale)
                .map(real -> "Largest displacement "
                        + made.orElseThrow().picture.units().length().format(real.largest()))
                .orElse(""));
        player.adopt(made.map(now -> now.key().analysis()).orElse(""));
        highlight();
        describe();
    }

    private void describe() {
        String title = shown.map(now -> now.item
                        .map(item -> item.run().name() + ": "
                                + stage.scene()
                                        .flatMap(Scene::diagram)
                                        .map(diagram -> diagram.name() + " ["
                                                + diagram.unit().symbol() + "]")
                                        .orElseGet(() -> item instanceof Shown.Moving moving
                                                        && !(moving.motion() instanceof Motion.Shapes)
                                                ? item.title()
                                                : Scene.variants(now.picture, now.item)
                                                        .get(now.variant)))
                        .orElseGet(() -> count(now.picture.drawing())))
                .orElse(
                        model.isEmpty()
                                ? "The structure of a model appears here."
                                : "The structure appears here once its text has no errors.");
        heading.set(
                failure.orElse(title),
                shown.filter(now -> now.model.looksStale(now.picture) && !preparing.isBusy())
                        .isPresent());
    }

    private static String count(Drawing drawing) {
        Map<String, Long> counts = drawing.figures().stream()
                .map(figure -> switch (figure) {
                    case Drawing.Node _ -> "node";
                    case Drawing.Member member -> member.truss() ? "bar" : "beam";
                    case Drawing.Connector connector
                    when connector.joining() != Drawing.Joining.MATRIX ->
                        connector.joining() == Drawing.Joining.TIE
                                ? "link"
                                : connector.joining().name().toLowerCase(Locale.ROOT);
                    default -> "";
                })
                .filter(noun -> !noun.isEmpty())
                .collect(Collectors.groupingBy(noun -> noun, LinkedHashMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "The model has no nodes yet."
                : counts.entrySet().stream()
                        .map(entry -> Wording.count(entry.getValue(), entry.getKey()))
                        .collect(Collectors.joining(", "));
    }

    private void followCaret() {
        forgetCaret.run();
        if (model.isPresent() && model.get().editor().getAdapter(Control.class) instanceof StyledText text) {
            // The editor's selection is read once the event has passed, when it is up to date.
            CaretListener moved = _ -> Views.later(() -> {
                if (!stage.canvas().isDisposed()) {
                    highlight();
                }
            });
            text.addCaretListener(moved);
            forgetCaret = () -> {
                if (!text.isDisposed()) {
                    text.removeCaretListener(moved);
                }
            };
        }
    }

    private void highlight() {
        shown.filter(now -> model.equals(Optional.of(now.model))).ifPresent(now -> {
            if (now.model.editor().getSelectionProvider() instanceof ISelectionProvider editor
                    && editor.getSelection() instanceof ITextSelection selection) {
                int caret = Offsets.follow(
                        Math.max(0, selection.getOffset()),
                        now.model.text(),
                        now.picture.source().text());
                stage.highlight(figure -> figure.place().begin() <= caret
                        && caret <= figure.place().end()
                        && !figure.name().isEmpty());
            }
        });
    }

    @Override
    public void setFocus() {
        stage.canvas().setFocus();
    }
}
