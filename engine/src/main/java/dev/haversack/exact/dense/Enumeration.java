package dev.haversack.exact.dense;

import static dev.haversack.exact.flips.Lanes.WORDS;

import dev.haversack.exact.flips.Lanes;
import dev.haversack.search.SolutionSink;

/**
 * Closes a node without branching, by meeting in the middle. The affordable sets of the cheapest flips are filed in a
 * table, and each affordable set of the others looks there for a partner that makes it fit and beat the cutoff. Slack
 * costs profit too, so the partner's loads lie in a narrow window below the room, and few cells need a look.
 */
final class Enumeration {
    /** Kept from one enumeration to the next. */
    static final class Buffers {
        final Flips flips = new Flips();
        final FlipLoads loads = new FlipLoads(flips);
        final FlipTable table = new FlipTable();
        final int[] set = new int[Flips.MOST];
    }

    /** For a set that meets a typical number of others in the table. */
    static final int WORK_PER_LOOKUP = 60;

    private static final int WORK_PER_SET = 30;
    private static final int WORK_PER_STRIP = 12;
    private static final int WORK_PER_PARTNER = 2;
    private static final int WORK_PER_CHECK = 100;
    private static final int WORK_BETWEEN_REPORTS = 50_000;

    private final Flips flips;
    private final FlipLoads loads;
    private final FlipTable table;
    private final SolutionSink sink;
    private final Meter meter;
    private final Node node;
    private final boolean[] taken;

    /** The flips outside the table that are being tried, in the first {@link #depth} places. */
    private final int[] set;

    private int depth;
    private long cutoff;
    private int affordable = Flips.GAP;
    private long unreported;
    private long giveUpAt;
    private boolean complete = true;

    /** The flips must be planned and their loads read, for this cutoff. {@code taken} is scratch. */
    Enumeration(Buffers buffers, SolutionSink sink, Meter meter, Node node, boolean[] taken, long cutoff) {
        flips = buffers.flips;
        loads = buffers.loads;
        table = buffers.table;
        set = buffers.set;
        this.sink = sink;
        this.meter = meter;
        this.node = node;
        this.taken = taken;
        this.cutoff = cutoff;
    }

    /** True if, within the work allowed, it has offered the node's best selection or shown that none is better. */
    boolean run(long allowed) {
        giveUpAt = meter.total + allowed;
        int tabled = table.fill(flips, loads, meter);
        lookUp(0, 0, 0, 0, 0, 0);
        extend(tabled, 0, 0, 0, 0, 0, 0);
        meter.report(unreported);
        return complete;
    }

    /** Tries every affordable way of adding flips, from {@code from} on, to a set with these totals. */
    private void extend(int from, int cost, int count, int across, int along, long firstLanes, long secondLanes) {
        int place = depth++;
        for (int flip = from; flip < flips.size && cost + flips.cost[flip] <= affordable && goesOn(); flip++) {
            set[place] = flip;
            int newCost = cost + flips.cost[flip];
            int newCount = count + flips.sign[flip];
            int newAcross = across + loads.across.load[flip];
            int newAlong = along + loads.along.load[flip];
            long newFirst = firstLanes + loads.lanes[flip * WORDS];
            long newSecond = secondLanes + loads.lanes[flip * WORDS + 1];
            lookUp(newCost, newCount, newAcross, newAlong, newFirst, newSecond);
            if (newCost + flips.cost[flip] <= affordable) {
                extend(flip + 1, newCost, newCount, newAcross, newAlong, newFirst, newSecond);
            }
        }
        depth = place;
    }

    private void lookUp(int cost, int count, int across, int along, long firstLanes, long secondLanes) {
        int acrossRoom = loads.across.room - across;
        int alongRoom = loads.along.room - along;
        int countCell = table.counts.cell(loads.count - count);
        int firstStrip = table.across.cell(acrossRoom - loads.across.mostSlack(affordable - cost));
        int lastStrip = table.across.cell(acrossRoom);
        int firstCell = table.along.cell(alongRoom - loads.along.mostSlack(affordable - cost));
        int endCell = table.along.cell(alongRoom) + 1;
        unreported += WORK_PER_SET;
        for (int strip = firstStrip; strip <= lastStrip; strip++) {
            int cell = table.strip(countCell, strip);
            scan(
                    table.start[cell + firstCell],
                    table.start[cell + endCell],
                    loads.laneRoom[0] - firstLanes,
                    loads.laneRoom[1] - secondLanes);
        }
    }

    private void scan(int from, int to, long firstRoom, long secondRoom) {
        long[] lanes = table.filedLanes;
        unreported += WORK_PER_STRIP + (long) WORK_PER_PARTNER * (to - from);
        for (int at = from; at < to; at++) {
            if (Lanes.fits(lanes, at, firstRoom, secondRoom)) {
                check(table.filedMembers[at]);
            }
        }
    }

    private void check(int partner) {
        unreported += WORK_PER_CHECK;
        int size = depth;
        for (int bits = partner; bits != 0; bits &= bits - 1) {
            set[size++] = Integer.numberOfTrailingZeros(bits);
        }
        long lead = goesOn() ? loads.lead(set, size) : 0;
        if (lead > 0) {
            offer(size);
            cutoff += lead;
            loads.raiseCutoff(lead);
            affordable -= (int) ((double) lead * flips.scale);
            // Where the sink wants several selections, its cutoff does not follow. Branching then finds them all.
            complete &= sink.cutoff() >= cutoff;
        }
    }

    private void offer(int size) {
        node.writeTaken(taken);
        for (int flip = 0; flip < flips.size; flip++) {
            taken[flips.item[flip]] = flips.sign[flip] < 0;
        }
        for (int k = 0; k < size; k++) {
            taken[flips.item[set[k]]] = flips.sign[set[k]] > 0;
        }
        sink.offer(taken);
        unreported += 12L * taken.length;
    }

    private boolean goesOn() {
        if (unreported > WORK_BETWEEN_REPORTS) {
            complete &= meter.report(unreported) && meter.total < giveUpAt;
            unreported = 0;
        }
        return complete;
    }
}
