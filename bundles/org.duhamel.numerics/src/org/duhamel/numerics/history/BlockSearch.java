package org.duhamel.numerics.history;

import org.hipparchus.complex.Complex;

/**
 * Finds the peaks of one oscillator under {@link SampleBlocks}. Its displacement, velocity and total acceleration are
 * each Re(c·z), with c = i/ω_d times 1, λ and λ². A block is skipped only where a bound proves that it holds no peak.
 */
final class BlockSearch {
    private static final int BLOCK = SampleBlocks.BLOCK;

    /** The block ends this close to the largest |z| give a first peak, which rules out most blocks. */
    private static final int NEARBY = 24;

    private final SampleBlocks motion;
    private final double omega;
    private final Complex root;
    private final boolean continuous;

    /** How far a vibration can lie from its chord within a step, per unit of its curvature. */
    private final double sag;

    /** One step is z ← turn·z + early·a₀ + late·a₁. */
    private final Complex turn;

    private final Complex early;
    private final Complex late;
    private final Output[] outputs;
    private final double[] real = new double[BLOCK + 1];
    private final double[] imaginary = new double[BLOCK + 1];
    private double leapReal;
    private double leapImaginary;

    /** An output Re(c·z), with its extremes so far. Unless it is signed, they are ± its largest magnitude. */
    private static final class Output {
        final double re;
        final double im;
        final double size;
        final boolean signed;
        double high;
        double low;

        Output(Complex factor, double size, boolean signed) {
            re = factor.getReal();
            im = factor.getImaginary();
            this.size = size;
            this.signed = signed;
        }

        double at(double real, double imaginary) {
            return re * real - im * imaginary;
        }

        void offer(double value) {
            if (value > high) {
                high = value;
                low = signed ? low : -value;
            } else if (value < low) {
                low = value;
                high = signed ? high : -value;
            }
        }

        /**
         * Whether it could exceed its extremes so far, if it lies within {@code stray} of the chord between two values.
         */
        boolean isOpen(double first, double second, double stray) {
            return first + stray > high || second + stray > high || first - stray < low || second - stray < low;
        }
    }

    BlockSearch(SampleBlocks motion, Oscillator oscillator, boolean everything, boolean continuous) {
        this.motion = motion;
        omega = oscillator.omega();
        this.continuous = continuous;
        sag = Math.min(motion.step * motion.step / 8, 2 / (omega * omega));
        double damped = omega * Math.sqrt(1 - oscillator.zeta() * oscillator.zeta());
        root = new Complex(-oscillator.zeta() * omega, damped);
        Complex[] phi = Propagator.phi(root.multiply(motion.step), 2);
        turn = phi[0];
        late = phi[2].multiply(motion.step);
        early = phi[1].multiply(motion.step).subtract(late);
        outputs = new Output[everything ? 3 : 1];
        Complex factor = new Complex(0, 1 / damped);
        double size = 1 / damped;
        for (int order = 0; order < outputs.length; order++) {
            outputs[order] = new Output(factor, size, order == 2);
            factor = factor.multiply(root);
            size *= omega;
        }
    }

    /** Writes the real parts, and then the imaginary ones, of what each sample of a block adds to z at its end. */
    void writeWeights(double[] weights, int start) {
        int second = start + BLOCK + 1;
        double re = 1;
        double im = 0;
        for (int k = BLOCK - 1; k >= 0; k--) {
            weights[start + k + 1] += re * late.getReal() - im * late.getImaginary();
            weights[second + k + 1] += re * late.getImaginary() + im * late.getReal();
            weights[start + k] = re * early.getReal() - im * early.getImaginary();
            weights[second + k] = re * early.getImaginary() + im * early.getReal();
            double next = re * turn.getReal() - im * turn.getImaginary();
            im = re * turn.getImaginary() + im * turn.getReal();
            re = next;
        }
        leapReal = re;
        leapImaginary = im;
    }

    /** @param z from {@code start} on, a free place and what each block adds, real parts first; it is overwritten */
    OscillatorPeaks search(double[] z, int start) {
        int blocks = motion.blocks;
        int second = start + blocks + 1;
        int liveliest = leap(z, start, second);
        for (Output output : outputs) {
            for (int block = Math.max(1, liveliest - NEARBY); block <= Math.min(blocks, liveliest + NEARBY); block++) {
                output.offer(output.at(z[start + block], z[second + block]));
            }
        }
        if (liveliest < blocks) {
            walk(liveliest * BLOCK, BLOCK, z[start + liveliest], z[second + liveliest]);
        }
        double reach = reach();
        for (int block = 0; block < blocks; block++) {
            double re = z[start + block];
            double im = z[second + block];
            double room = reach - motion.area[block];
            if ((room < 0 || re * re + im * im > room * room)
                    && isOpen(block, re, im, z[start + block + 1], z[second + block + 1])) {
                walk(block * BLOCK, BLOCK, re, im);
                reach = reach();
            }
        }
        int rest = motion.values.length - 1 - blocks * BLOCK;
        walk(blocks * BLOCK, rest, z[start + blocks], z[second + blocks]);
        return withFreeVibration(new Complex(real[rest], imaginary[rest]));
    }

    /** Turns what each block adds into z at its end, and returns the block at whose start |z| is largest. */
    private int leap(double[] z, int start, int second) {
        double re = 0;
        double im = 0;
        double largest = 0;
        int liveliest = 0;
        z[start] = 0;
        z[second] = 0;
        for (int block = 1; block <= motion.blocks; block++) {
            double next = leapReal * re + (z[start + block] - leapImaginary * im);
            im = leapReal * im + (z[second + block] + leapImaginary * re);
            re = next;
            // A vibration that has died away would go on in subnormal numbers, which are slow.
            double square = re * re + im * im;
            if (square > largest) {
                largest = square;
                liveliest = block;
            } else if (square < 1e-200 * largest) {
                re = 0;
                im = 0;
            }
            z[start + block] = re;
            z[second + block] = im;
        }
        return liveliest;
    }

    /** The |z| below which no output can exceed its extremes so far. */
    private double reach() {
        double reach = Double.POSITIVE_INFINITY;
        for (Output output : outputs) {
            reach = Math.min(reach, Math.min(output.high, -output.low) / output.size);
        }
        return reach;
    }

    /**
     * |z| grows by at most the integral of |a|, and |ż| by at most the variation of a, while z = (ż − a)/λ. Off its
     * chord, z strays by the bulge of the integral of a, plus |λ|·H²/8 times the largest |ż|.
     */
    private boolean isOpen(int block, double re, double im, double nextRe, double nextIm) {
        double rateRe = root.getReal() * re - root.getImaginary() * im + motion.values[block * BLOCK];
        double rateIm = root.getReal() * im + root.getImaginary() * re;
        double rate = Math.sqrt(rateRe * rateRe + rateIm * rateIm) + motion.variation[block];
        double size =
                Math.min(Math.sqrt(re * re + im * im) + motion.area[block], (rate + motion.height[block]) / omega);
        double span = BLOCK * motion.step;
        double curving = omega * span * span / 8 * Math.min(rate, omega * size + motion.height[block]);
        for (Output output : outputs) {
            if (output.isOpen(0, 0, output.size * size)
                    && output.isOpen(
                            output.at(re, im),
                            output.at(nextRe, nextIm),
                            Math.abs(output.re) * motion.bulge[block] + output.size * curving)) {
                return true;
            }
        }
        return false;
    }

    /** Steps through some samples, and updates the extremes of each output. */
    private void walk(int first, int steps, double startRe, double startIm) {
        double[] a = motion.values;
        double turnRe = turn.getReal();
        double turnIm = turn.getImaginary();
        double re = startRe;
        double im = startIm;
        real[0] = re;
        imaginary[0] = im;

        for (int k = 0; k < steps; k++) {
            double next =
                    turnRe * re + (early.getReal() * a[first + k] + late.getReal() * a[first + k + 1] - turnIm * im);
            im = turnRe * im
                    + (early.getImaginary() * a[first + k] + late.getImaginary() * a[first + k + 1] + turnIm * re);
            re = next;
            real[k + 1] = re;
            imaginary[k + 1] = im;
        }
        int block = first / BLOCK;
        // z̈ = λ²·z + λ·a + ȧ, so one bound serves the whole block, and spares most steps a closer look.
        double stray = !continuous
                ? 0
                : block == motion.blocks
                        ? Double.POSITIVE_INFINITY
                        : sag
                                * (omega
                                                * (omega
                                                                * (Math.sqrt(startRe * startRe + startIm * startIm)
                                                                        + motion.area[block])
                                                        + motion.height[block])
                                        + motion.slope[block]);
        for (Output output : outputs) {
            scan(output, first, steps, output.size * stray);
        }
    }

    /** Updates an output's extremes from the steps just taken, and searches the steps that come close to them. */
    private void scan(Output output, int first, int steps, double stray) {
        double high = output.high - stray;
        double low = output.low + stray;
        long close = 0;
        for (int k = 0; k <= steps; k++) {
            double value = output.at(real[k], imaginary[k]);
            if (value > high || value < low) {
                output.offer(value);
                close |= 1L << k;
            }
        }
        for (long open = continuous ? (close | close >> 1) & (1L << steps) - 1 : 0; open != 0; open &= open - 1) {
            between(output, first, Long.numberOfTrailingZeros(open));
        }
    }

    /**
     * Within a step z̈ is a free vibration, so its size at the start bounds how far an output strays from its chord.
     */
    private void between(Output output, int first, int k) {
        double[] a = motion.values;
        double lambdaRe = root.getReal();
        double lambdaIm = root.getImaginary();
        double rateRe = lambdaRe * real[k] - lambdaIm * imaginary[k] + a[first + k];
        double rateIm = lambdaRe * imaginary[k] + lambdaIm * real[k];
        double curveRe = lambdaRe * rateRe - lambdaIm * rateIm + (a[first + k + 1] - a[first + k]) / motion.step;
        double curveIm = lambdaRe * rateIm + lambdaIm * rateRe;
        double stray = sag * (Math.abs(curveRe) + Math.abs(curveIm));
        double start = output.at(real[k], imaginary[k]);
        if (output.isOpen(start, output.at(real[k + 1], imaginary[k + 1]), output.size * stray)) {
            new ResponseWithinStep(
                            lambdaRe,
                            lambdaIm,
                            start,
                            output.at(rateRe, rateIm),
                            output.at(curveRe, curveIm),
                            output.re * curveIm + output.im * curveRe)
                    .summits(motion.step, output::offer);
        }
    }

    private OscillatorPeaks withFreeVibration(Complex end) {
        double[] during = new double[3];
        double[] after = new double[3];
        for (int order = 0; order < outputs.length; order++) {
            Output output = outputs[order];
            during[order] = Math.max(output.high, -output.low);
            Complex amplitude = end.multiply(new Complex(output.re, output.im));
            Complex rate = amplitude.multiply(root);
            after[order] = Math.abs(amplitude.getReal());
            // Re(A·e^(λt)) decays, so only its first summit in each direction can count.
            if (amplitude.getReal() * amplitude.getReal() + amplitude.getImaginary() * amplitude.getImaginary()
                    > (order == 2 ? 0 : during[order] * during[order])) {
                double first = ResponseWithinStep.firstZero(rate.getReal(), rate.getImaginary()) / root.getImaginary();
                for (int k = 0; k < 4; k += continuous ? 2 : 1) {
                    double time = first + k / 2 * Math.PI / root.getImaginary();
                    double read = continuous ? time : (Math.floor(time / motion.step) + k % 2) * motion.step;
                    double value = amplitude
                            .multiply(Propagator.exp(root.multiply(read)))
                            .getReal();
                    output.offer(value);
                    after[order] = Math.max(after[order], Math.abs(value));
                }
            }
        }
        Output last = outputs[outputs.length - 1];
        return new OscillatorPeaks(
                Math.max(during[0], after[0]),
                Math.max(during[1], after[1]),
                last.signed ? last.high : 0,
                last.signed ? 0 - last.low : 0,
                during[2],
                after[2]);
    }
}
