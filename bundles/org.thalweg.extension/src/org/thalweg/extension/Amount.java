package org.thalweg.extension;

/** A quantity that is linear in the decisions. It never changes. */
public interface Amount {
    Amount plus(Amount other);

    Amount times(double factor);
}
