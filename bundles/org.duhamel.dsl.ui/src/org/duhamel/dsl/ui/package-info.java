/** The model editor: the services of {@code dsl.ide} on the platform's text editor. */
package org.duhamel.dsl.ui;
