package org.thalweg.extension;

import java.util.List;

/** One scenario of a model over its horizon, without what is switched off. Steps count from 0. */
public interface ModelView {
    int steps();

    double seconds(int step);

    /** Such as {@code 2023-02}. */
    String date(int step);

    String currency();

    /** The elements that start with the keyword, in the model's order. */
    List<Block> elements(String keyword);
}
