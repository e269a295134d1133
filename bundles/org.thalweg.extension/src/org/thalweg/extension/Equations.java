package org.thalweg.extension;

/**
 * One element's part of the programme. An amount is a mean of its step: a flow is in m³/s, a power in W. While the
 * element is out of service, its decisions and fixed amounts are zero and its limits do not apply.
 */
public interface Equations {
    ModelView model();

    /** A new decision that is not negative, and measures what that result does. */
    Amount decision(String result, int step);

    /** An amount that is there as long as the element is. */
    Amount fixed(int step, double value);

    /**
     * A result of the kind that this one extends, such as a generator's {@code output}. Its {@code capacity} may be asked
     * for too, and is all that stands, with what the optimisation and projects add.
     */
    Amount inherited(String result, int step);

    /** {@code name} is the property that sets the limit, or a result that measures the same; messages cite it. */
    void atMost(String name, int step, Amount amount, double most);

    void atLeast(String name, int step, Amount amount, double least);

    void equal(String name, int step, Amount amount, double value);

    /** Adds a sum of money to the benefit, before discounting. A cost is negative. */
    void earn(int step, Amount money);

    /**
     * Keeps so much of the surface of a reservoir or lake from evaporating. The water must then keep at least that surface.
     *
     * @return the flow by which its net evaporation falls
     */
    Amount shade(Block water, int step, Amount area);

    /** Gives a declared result its value. One that a reference {@code takes} or {@code gives} enters that balance. */
    void report(String result, int step, Amount amount);
}
