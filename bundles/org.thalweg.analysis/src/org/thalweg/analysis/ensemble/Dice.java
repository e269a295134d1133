package org.thalweg.analysis.ensemble;

import java.util.Random;

/**
 * One member's random numbers. Each thing that is drawn has a stream of its own, so its draws stay the same when other
 * things or more members are added.
 */
record Dice(long seed, int member) {
    /** {@link Random}'s numbers are laid down for every Java, but are alike for like seeds unless those are mixed. */
    Random stream(String name, long index) {
        long state = mix(mix(seed) + member);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state + name.charAt(i));
        }
        return new Random(mix(state + index));
    }

    /** One step of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
