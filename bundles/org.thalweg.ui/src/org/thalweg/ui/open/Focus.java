package org.thalweg.ui.open;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.thalweg.data.Place;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Timeline;

/** What the user is looking at: the selection and the moment, which all parts share. */
public final class Focus {
    private final Consumer<Topic> listener;
    private List<String> selection = List.of();
    private Optional<Place> place = Optional.empty();
    private Set<String> spotlight = Set.of();
    private int step;
    private Grain grain = Grain.MEAN;

    Focus(Consumer<Topic> listener) {
        this.listener = listener;
    }

    /** Names of elements and ids of links. With nothing selected, the basin itself is meant. */
    public List<String> selection() {
        return selection;
    }

    /** The element that was selected last, or that owns the link which was. */
    public Optional<String> element() {
        return selection.stream().reduce((first, last) -> last).map(id -> id.split("\n", 2)[0]);
    }

    public void select(Collection<String> ids) {
        if (!selection.equals(List.copyOf(ids))) {
            selection = List.copyOf(ids);
            listener.accept(Topic.SELECTION);
        }
    }

    /** Selects, and has every part scroll there. */
    public void reveal(Collection<String> ids, Optional<Place> inText) {
        select(ids);
        place = inText;
        listener.accept(Topic.REVEAL);
    }

    /** The place that was last revealed, if it was finer than an element. */
    public Optional<Place> place() {
        return place;
    }

    /** The elements that a reason is about. */
    public Set<String> spotlight() {
        return spotlight;
    }

    public void light(Set<String> elements) {
        if (!spotlight.equals(elements)) {
            spotlight = Set.copyOf(elements);
            listener.accept(Topic.SPOTLIGHT);
        }
    }

    public int step(Timeline time) {
        return Math.min(step, time.steps() - 1);
    }

    public Grain grain() {
        return grain;
    }

    public void look(int newStep, Grain newGrain) {
        step = newStep;
        grain = newGrain;
        listener.accept(Topic.TIME);
    }
}
