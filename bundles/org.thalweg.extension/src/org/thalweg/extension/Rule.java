package org.thalweg.extension;

/** A check with a code of its own. It sees only scenarios in which Thalweg's own rules found no error. */
public interface Rule {
    void check(ModelView model, Findings findings);

    /** Where a rule reports. */
    interface Findings {
        /** Points at the property or, if that is empty or not written, at the block. */
        void report(Block block, String property, String cause, String remedy);
    }
}
