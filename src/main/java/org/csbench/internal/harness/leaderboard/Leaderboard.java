package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.spi.Cost;

/** The leaderboard: who enters, their standings, and the files that show them. */
public final class Leaderboard {
    public static final String PAGE = "index.html";

    /** The methods that this project devised. FastUP is the paper's UP, computed our way. */
    private static final Set<String> OURS = Set.of(
            "fast-up",
            "sided-up",
            "ladder",
            "drift-ladder",
            "spending",
            "policy-ladder",
            "facets",
            "halley",
            "stakes",
            "policy-ladder-now",
            "beta-binomial-now");

    private static final double SECONDS_TO_DRAW = 0.5;

    /** Makes the runs of an experiment, or a shard of them, or only says how many there are. */
    public interface Launcher {
        /** Says whether every run finished. */
        boolean launch(Study study, Path directory);

        /** Whether it leaves finished results. */
        default boolean completes() {
            return true;
        }

        default boolean isShard() {
            return false;
        }
    }

    private final Registry registry;
    private final Request request;
    private final Launcher launcher;
    private final Path directory;
    private final Consumer<String> notes;
    private final Agenda agenda;
    private final Tuning tuning = Tuning.published();
    private final Map<List<String>, Cost> measured = new HashMap<>();
    private final List<Board> boards = new ArrayList<>();

    private double otherSeconds;

    /** Refuses a wrong request before anything runs. */
    public Leaderboard(Registry registry, Request request, Launcher launcher, Path directory, Consumer<String> notes) {
        this.registry = registry;
        this.request = request;
        this.launcher = launcher;
        this.directory = directory;
        this.notes = notes;
        List<Track> tracks = request.tracks(registry);
        agenda = new Agenda(request.given(tracks), registry);
        for (Track track : tracks) {
            entered(track);
            tuning.trials().removeIf(trial -> !track.bundled && trial.track().equals(track.tunedAs()));
            for (List<Track.Leg> legs : request.legs(track)) {
                Function<String, Cost> costs = method -> cost(track, legs.get(legs.size() - 1), method);
                String prefix = track.heldOut.isPresent() ? track.id() + "-" : track.prefix();
                Board board = new Board(track, legs, request.suite(track), agenda, prefix, costs);
                // This reads its settings, and refuses any that are wrong.
                board.design();
                boards.add(board);
            }
        }
        if (boards.isEmpty()) {
            throw new BadInputException("--division must be the horizon of one of the tracks' divisions, such as "
                    + tracks.get(0).legs.get(0).horizon());
        }
        if (request.named().isEmpty()) {
            accountForAdded(tracks);
        }
    }

    /** Names each added method that no track is for. One also enters as the argument of another, as in {@code box:mine}. */
    private void accountForAdded(List<Track> tracks) {
        List<String> words = tracks.stream()
                .flatMap(this::entrants)
                .flatMap(name -> Stream.of(name.split(":", -1)))
                .toList();
        List<String> added = registry.problems().stream()
                .flatMap(problem -> problem.methods().stream().filter(problem::isAdded))
                .toList();
        List<String> left = added.stream()
                .filter(method -> !words.contains(Ranking.familyOf(method)))
                .toList();
        if (!left.isEmpty()) {
            String cause = "none of these tracks is for the problem of " + Words.list(left) + "; name one with --track";
            if (left.equals(added)) {
                throw new BadInputException(cause);
            }
            notes.accept("warning: " + cause);
        }
    }

    /** Shards must agree on who runs, so they go by what is declared. */
    private Cost cost(Track track, Track.Leg leg, String method) {
        if (!track.problem.isAdded(method) || launcher.isShard()) {
            return track.problem.describe(method).cost();
        }
        return measured.computeIfAbsent(
                List.of(track.id(), Long.toString(leg.horizon()), method),
                key -> MeasuredCost.of(track, leg.horizon(), registry, method));
    }

    private static List<String> methods(Track track, List<String> names, String option) {
        return Request.expand(track, names, option).stream()
                .map(track.problem::canonical)
                .distinct()
                .toList();
    }

    /** The settings that the user entered, for each method. */
    private Map<String, List<String>> entered(Track track) {
        Map<String, List<String>> entered = methods(track, request.entered(), "--enter").stream()
                .collect(Collectors.groupingBy(Ranking::familyOf, LinkedHashMap::new, Collectors.toList()));
        entered.forEach((family, settings) -> {
            if (settings.size() > Tuning.MOST_CANDIDATES) {
                throw new BadInputException("--enter: every method has at most " + Tuning.MOST_CANDIDATES
                        + " candidates, but " + family + " has " + settings.size());
            }
        });
        return entered;
    }

    /** An entrant's candidates replace any that the track has for its method. */
    private List<String> candidates(Track track) {
        Map<String, List<String>> brought = entered(track);
        brought.values().removeIf(settings -> settings.size() == 1);
        Stream<String> own = track.candidates.stream()
                .filter(method -> request.named().isEmpty() && !brought.containsKey(Ranking.familyOf(method)));
        return Stream.concat(own, brought.values().stream().flatMap(List::stream))
                .toList();
    }

    /** Scores every candidate that has no score yet, and says whether all now have one. */
    private boolean tuneWhatIsLacking() {
        Agenda trials = new Agenda(Scores.none(), registry);
        List<Board> tuned = boards.stream()
                .filter(board -> !candidates(board.track).isEmpty())
                .map(board -> {
                    Track.Leg leg = board.track.legWithin(board.leg.horizon());
                    return Tuning.board(board.track, leg, trials, method -> cost(board.track, leg, method));
                })
                .toList();
        tuned.forEach(board -> tuning.tryOut(board, candidates(board.track)));
        boolean lacking = !trials.isEmpty();
        if (!trials.run(launcher, directory, notes) && launcher.completes()) {
            notes.accept("warning: a candidate whose runs failed cannot be chosen");
        }
        if (launcher.completes()) {
            tuned.forEach(board -> tuning.trials().addAll(tuning.tryOut(board, candidates(board.track))));
            tuning.write(directory);
        }
        return launcher.completes() || !lacking;
    }

    private Tuning tuningOf(Board board) {
        return tuning.of(
                board.track.tunedAs(),
                board.track.legWithin(board.leg.horizon()).horizon());
    }

    /** Chooses each method's tuned settings anew, and gives them in words. */
    public String tune() {
        boards.forEach(board -> tuning.trials().removeAll(tuningOf(board).trials()));
        tuneWhatIsLacking();
        return boards.stream()
                .flatMap(board -> tuningOf(board).chosen(candidates(board.track)).values().stream()
                        .map(method -> Division.title(board.track, board.leg.horizon()) + ": " + method + "\n"))
                .collect(Collectors.joining());
    }

    /** Writes the standings and their pages, and says whether every run finished. */
    public boolean publish(Consumer<String> answers) {
        if (launcher.completes() && !(request.forPublication() && request.isFrozen())) {
            Standings.requireRoom(
                    directory,
                    boards.stream()
                            .flatMap(board -> entrants(board.track).map(method -> Standings.Place.of(board, method)))
                            .toList());
        }
        if (!tuneWhatIsLacking()) {
            notes.accept("note: the tuned settings are not known yet, so their runs are not among these");
        }
        boards.forEach(this::division);
        if (agenda.dropsForeignTimes()) {
            boards.forEach(this::division);
        }
        otherSeconds = agenda.choreSeconds() + SECONDS_TO_DRAW * boards.size();
        boolean finished = agenda.run(launcher, directory, notes);
        if (!launcher.completes()) {
            return finished;
        }
        List<Division> divisions = boards.stream().map(this::division).toList();
        boolean frozen = request.isFrozen() && boards.stream().allMatch(board -> board.track.bundled);
        agenda.prune();
        if (frozen) {
            agenda.keepOthers(Scores.published());
        }
        agenda.scores.write(directory);
        Standings.write(divisions, directory);

        LeaderboardPage page = new LeaderboardPage(divisions, new Appendix(divisions, agenda.scores, tuning), added());
        answers.accept(page.text());
        page.write(directory);
        return finished;
    }

    /** About the time that {@link #publish} takes beside its experiments. */
    public double otherSeconds() {
        return otherSeconds;
    }

    /** The methods that the user brought or named. */
    private Set<String> added() {
        Set<String> added = new HashSet<>();
        for (Board board : boards) {
            added.addAll(methods(board.track, request.named(), "--method"));
            entered(board.track).values().forEach(added::addAll);
            board.track.field.stream().filter(board.track.problem::isAdded).forEach(added::add);
        }
        return added;
    }

    private Stream<String> entrants(Track track) {
        return Stream.concat(untuned(track).stream(), candidates(track).stream());
    }

    private List<String> untuned(Track track) {
        Map<String, List<String>> entered = entered(track);
        List<String> untuned = new ArrayList<>(List.of(track.baseline));
        untuned.addAll(request.named().isEmpty() ? track.field : methods(track, request.named(), "--method"));
        // An added method enters at its bare name only if no setting of it is entered.
        untuned.removeIf(method -> request.named().isEmpty()
                && track.problem.isAdded(method)
                && entered.containsKey(Ranking.familyOf(method)));
        entered.values().stream().filter(settings -> settings.size() == 1).forEach(untuned::addAll);
        return untuned;
    }

    private Division division(Board board) {
        Track track = board.track;
        List<String> untuned = untuned(track);
        Map<String, String> tuned = tuningOf(board).chosen(candidates(track));
        // Where tuning could rank none of an entrant's candidates, the first enters, so that its row says why.
        entered(track).forEach((family, settings) -> tuned.putIfAbsent(family, settings.get(0)));
        Set<String> added = added();
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, String> barred = new HashMap<>();
        for (String method :
                Stream.concat(untuned.stream(), tuned.values().stream()).toList()) {
            Optional<String> bar =
                    board.bar(method).or(() -> request.named().isEmpty() ? track.lack(method) : Optional.empty());
            if (bar.isEmpty() || added.contains(method)) {
                boolean ours = request.forPublication() && OURS.contains(Ranking.familyOf(method));
                labels.put(
                        method,
                        track.problem.describe(method).label()
                                + (ours ? ", ours" : "")
                                + (untuned.contains(method) ? "" : ", tuned"));
                bar.ifPresent(reason ->
                        barred.put(method, track.problem.breakdown(method).orElse(reason)));
            }
        }
        return board.division(labels, barred, true);
    }
}
