package org.spindos.exact.internal.embedding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.spindos.exact.internal.embedding.Bridge.AdmissibleFace;
import org.spindos.model.Graph;

/**
 * Extends a drawing of a Kuratowski subgraph on the torus to its whole block, one path at a time.
 *
 * <p>A dead end yields culprits: bridges that cannot all be added to the drawing. A path that created none of them
 * and crosses none would fit beside any drawing of them, so it is not the cause, and its other places are skipped.
 */
final class TorusSearch {
    /** What handling a bridge costs beside its attachments, in visits to darts. */
    private static final int OVERHEAD = 20;

    /** A place for a path: a face and two of its corners. */
    private record Place(OpenFace face, int start, int end) {
        int detour() {
            return Math.min(face.distance(start, end), face.distance(end, start));
        }
    }

    private record Refit(Bridge bridge, List<AdmissibleFace> before) {}

    /** A path through a bridge, the places left to try, and what the present place changed. */
    private static final class PathAttempt {
        final Bridge bridge;
        final int[] path;
        final Deque<Place> untried;
        final List<Bridge> pieces;
        final List<OpenFace> halves = new ArrayList<>(2);
        final List<Refit> refits = new ArrayList<>();
        final List<Bridge> crossed = new ArrayList<>();
        final List<Bridge> culprits = new ArrayList<>();

        PathAttempt(Bridge bridge, int[] path, List<Place> places, List<Bridge> pieces) {
            this.bridge = bridge;
            this.path = path;
            untried = new ArrayDeque<>(places);
            this.pieces = pieces;
        }
    }

    private final int[] tails;
    private final SearchBudget budget;
    private final BridgeFinder finder;
    private final List<Bridge> firstBridges;
    private final CornerCounts left;
    private final CornerCounts right;
    private final int[] cost;
    private final TreeSet<Bridge> waiting = new TreeSet<>(TorusSearch::byPriority);
    private final Deque<PathAttempt> steps = new ArrayDeque<>();

    TorusSearch(Graph graph, int[] obstruction, SearchBudget budget) {
        this.budget = budget;
        tails = IntStream.range(0, 2 * graph.edgeCount())
                .map(dart -> Darts.tail(graph, dart))
                .toArray();
        finder = new BridgeFinder(graph, tails, budget);
        firstBridges =
                finder.draw(Arrays.stream(obstruction).map(edge -> 2 * edge).toArray());
        left = new CornerCounts(graph.size(), tails);
        right = new CornerCounts(graph.size(), tails);
        cost = new int[graph.size()];
    }

    /**
     * Returns for each dart the next around its tail, or a negative number outside the block. Empty if this drawing
     * does not extend, and another may then be tried; or if the budget ran out.
     */
    Optional<int[]> extend(List<OpenFace> faces) {
        begin(faces);
        while (!waiting.isEmpty() && !budget.isSpent()) {
            Bridge bridge = waiting.first();
            if (bridge.ways() > 0) {
                advance(bridge);
            } else if (!backjump(bridge)) {
                return Optional.empty();
            }
        }
        return waiting.isEmpty() ? Optional.of(successors(faces)) : Optional.empty();
    }

    /** Dead ends and forced paths come first; then large bridges, which settle the most. */
    private static int byPriority(Bridge a, Bridge b) {
        if (a.ways() != b.ways()) {
            return Integer.compare(a.ways(), b.ways());
        }
        return a.size != b.size ? Integer.compare(b.size, a.size) : Integer.compare(b.serial, a.serial);
    }

    private void begin(List<OpenFace> faces) {
        waiting.clear();
        firstBridges.forEach(bridge -> bridge.refit(List.of()));
        for (OpenFace face : faces) {
            left.load(face);
            budget.spend(face.darts.length);
            for (Bridge bridge : firstBridges) {
                List<AdmissibleFace> fits = new ArrayList<>(bridge.fits());
                admit(bridge, face, left, fits);
                bridge.refit(fits);
            }
        }
        waiting.addAll(firstBridges);
    }

    private void advance(Bridge bridge) {
        waiting.remove(bridge);
        int[] path = pathThrough(bridge);
        steps.push(new PathAttempt(bridge, path, places(bridge, path), finder.draw(path)));
        lay(steps.element());
    }

    private int[] pathThrough(Bridge bridge) {
        Arrays.stream(bridge.attachments).forEach(node -> cost[node] = 0);
        for (AdmissibleFace fit : bridge.fits()) {
            budget.spend(fit.face().darts.length);
            for (int dart : fit.face().darts) {
                cost[tails[dart]]++;
            }
        }
        return finder.pathThrough(bridge, node -> cost[node]);
    }

    private List<Place> places(Bridge bridge, int[] path) {
        List<Place> places = new ArrayList<>();
        for (AdmissibleFace fit : bridge.fits()) {
            int[] ends = cornersAt(fit.face(), tails[path[path.length - 1] ^ 1]);
            for (int start : cornersAt(fit.face(), tails[path[0]])) {
                for (int end : ends) {
                    places.add(new Place(fit.face(), start, end));
                }
            }
        }
        places.sort(Comparator.comparingInt(Place::detour));
        return places;
    }

    private int[] cornersAt(OpenFace face, int node) {
        return IntStream.range(0, face.darts.length)
                .filter(k -> tails[face.darts[k]] == node)
                .toArray();
    }

    private void lay(PathAttempt step) {
        Place place = step.untried.remove();
        OpenFace face = place.face();
        step.halves.add(face.cutOff(step.path, place.start(), place.end()));
        step.halves.add(face.cutOff(Darts.reversed(step.path), place.end(), place.start()));
        left.load(step.halves.get(0));
        right.load(step.halves.get(1));
        budget.spend(OVERHEAD + face.darts.length + step.path.length);
        int start = tails[face.darts[place.start()]];
        int end = tails[face.darts[place.end()]];
        for (Bridge candidate : face.candidates) {
            if (waiting.remove(candidate)) {
                step.refits.add(new Refit(candidate, candidate.fits()));
                if (left.reaches(candidate, start, end) && right.reaches(candidate, start, end)) {
                    step.crossed.add(candidate);
                }
                List<AdmissibleFace> fits = new ArrayList<>(candidate.fits());
                fits.removeIf(fit -> fit.face() == face);
                refitToHalves(candidate, step, fits);
            }
        }
        step.pieces.forEach(piece -> refitToHalves(piece, step, new ArrayList<>(2)));
    }

    private void refitToHalves(Bridge bridge, PathAttempt step, List<AdmissibleFace> fits) {
        admit(bridge, step.halves.get(0), left, fits);
        admit(bridge, step.halves.get(1), right, fits);
        bridge.refit(fits);
        waiting.add(bridge);
    }

    private void admit(Bridge bridge, OpenFace face, CornerCounts corners, List<AdmissibleFace> fits) {
        budget.spend(OVERHEAD + bridge.attachments.length + fits.size());
        int ways = corners.ways(bridge);
        if (ways > 0) {
            fits.add(new AdmissibleFace(face, ways));
            face.candidates.add(bridge);
        }
    }

    private void lift(PathAttempt step) {
        step.pieces.forEach(waiting::remove);
        for (Refit refit : step.refits) {
            waiting.remove(refit.bridge());
            refit.bridge().refit(refit.before());
            waiting.add(refit.bridge());
        }
        step.halves.clear();
        step.refits.clear();
        step.crossed.clear();
    }

    /** Moves the latest path that is to blame to its next place. Returns false if there is none. */
    private boolean backjump(Bridge stuck) {
        Set<Bridge> culprits = new HashSet<>(List.of(stuck));
        while (!steps.isEmpty()) {
            PathAttempt step = steps.element();
            boolean blamed = step.crossed.stream().anyMatch(culprits::contains);
            for (Bridge piece : step.pieces) {
                blamed |= culprits.remove(piece);
            }
            lift(step);
            if (blamed && !step.untried.isEmpty()) {
                budget.spend(culprits.size());
                step.culprits.addAll(culprits);
                lay(step);
                return true;
            }
            if (blamed) {
                culprits.addAll(step.culprits);
                culprits.add(step.bridge);
            }
            finder.erase(steps.pop().path);
            waiting.add(step.bridge);
        }
        return false;
    }

    /** Faces are read from the oldest to the newest, so that halves overwrite the face they came from. */
    private int[] successors(List<OpenFace> first) {
        List<OpenFace> faces = new ArrayList<>(first);
        steps.descendingIterator().forEachRemaining(step -> faces.addAll(step.halves));
        int[] next = new int[tails.length];
        Arrays.fill(next, -1);
        for (OpenFace face : faces) {
            int previous = face.darts[face.darts.length - 1];
            for (int dart : face.darts) {
                next[previous ^ 1] = dart;
                previous = dart;
            }
        }
        return next;
    }
}
