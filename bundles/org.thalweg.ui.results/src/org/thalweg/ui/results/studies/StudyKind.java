package org.thalweg.ui.results.studies;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One entry of the Study menu.
 *
 * @param fields adds its fields to a form, and returns what reads them
 */
record StudyKind(String title, String purpose, Function<Form, Supplier<Job>> fields) {}
