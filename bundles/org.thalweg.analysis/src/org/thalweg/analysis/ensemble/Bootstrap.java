package org.thalweg.analysis.ensemble;

import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.inflows.InflowRecord;
import org.thalweg.analysis.inflows.Tracks;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.validation.Case;

/**
 * Gives each planning year of a member the hydrology of a year of the record, the same at all sites. A block may start
 * in any year and runs on from the record's last year to its first, so that every year is equally likely.
 *
 * @param sites the names of the record's series, in its order
 */
record Bootstrap(Case study, List<String> sites, InflowRecord record, int block) {
    /** Empty if no series differs from year to year, or they have no whole year in common. */
    static Optional<Bootstrap> of(Case study, int block) {
        List<Site> sites = Site.all(study).stream().filter(Site::isRecorded).toList();
        if (sites.isEmpty()) {
            return Optional.empty();
        }
        Optional<InflowRecord> record =
                InflowRecord.find(sites.stream().map(Site::written).toList(), study);
        for (int year : record.map(InflowRecord::years).orElse(List.of())) {
            Sampler steps =
                    study.sampler().over(InflowRecord.year(study.horizon().rules(), year));
            sites.forEach(site -> site.checkRange(site.written(), steps));
        }
        return record.map(
                found -> new Bootstrap(study, sites.stream().map(Site::name).toList(), found, block));
    }

    /** The place in a record of so many years that a year takes. It counts from the run's first, and may lie outside it. */
    static int pick(Dice dice, int year, int block, int years) {
        int start = dice.stream("years", Math.floorDiv(year, block)).nextInt(years);
        return (start + Math.floorMod(year, block)) % years;
    }

    /** Numbers move as they are written: a volume per month keeps its volume in a leap year, and a rate its rate. */
    double[] means(Site site, Dice dice, Sampler target) {
        Horizon horizon = target.horizon();
        int index = sites.indexOf(site.name());
        double[] means = Tracks.sizes(site.written(), target);
        for (int y = 0; y < horizon.years(); y++) {
            int source = pick(
                    dice,
                    horizon.yearLabel(y) - study.horizon().yearLabel(0),
                    block,
                    record.years().size());
            for (int t = horizon.firstStepOf(y); t < horizon.firstStepOf(y + 1); t++) {
                means[t] *= record.at(index, source, InflowRecord.season(horizon, t));
            }
        }
        return means;
    }
}
