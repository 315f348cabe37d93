package org.csbench.internal.harness.leaderboard;

import static org.csbench.internal.core.text.Guards.refuseIf;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Study;
import org.csbench.internal.harness.ranking.Ranking;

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

    private final Request request;
    private final Launcher launcher;
    private final Path directory;
    private final Consumer<String> notes;
    private final Agenda agenda;
    private final Tuning tuning = Tuning.published();
    private final List<Board> boards = new ArrayList<>();

    private double otherSeconds;

    /** Refuses a wrong request before anything runs. */
    public Leaderboard(Registry registry, Request request, Launcher launcher, Path directory, Consumer<String> notes) {
        this.request = request;
        this.launcher = launcher;
        this.directory = directory;
        this.notes = notes;
        List<Track> tracks = request.tracks(registry);
        agenda = new Agenda(request.given(tracks), registry, launcher);
        for (Track track : tracks) {
            entered(track);
            tuning.trials().removeIf(trial -> !track.bundled && trial.track().equals(track.tunedAs()));
            request.legs(track)
                    .forEach(legs -> boards.add(new Board(track, legs, request.suite(track), agenda, false)));
        }
        long example = tracks.get(0).legs.get(0).horizon();
        refuseIf(
                boards.isEmpty(), "--division must be the horizon of one of the tracks' divisions, such as " + example);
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
        List<String> added = agenda.registry.problems().stream()
                .flatMap(problem -> problem.added().stream())
                .toList();
        List<String> left = new ArrayList<>(added);
        left.removeIf(method -> words.contains(Ranking.familyOf(method)));
        if (!left.isEmpty()) {
            String cause = "none of these tracks is for the problem of " + Words.list(left) + "; name one with --track";
            refuseIf(left.equals(added), cause);
            notes.accept("warning: " + cause);
        }
    }

    /** The settings that the user entered, for each method. */
    private Map<String, List<String>> entered(Track track) {
        Map<String, List<String>> entered = Request.methods(track, request.entered(), "--enter").stream()
                .collect(Collectors.groupingBy(Ranking::familyOf, LinkedHashMap::new, Collectors.toList()));
        String limit = "--enter: every method has at most " + Tuning.MOST_CANDIDATES + " candidates, but ";
        entered.forEach(
                (family, own) -> refuseIf(own.size() > Tuning.MOST_CANDIDATES, limit + family + " has " + own.size()));
        return entered;
    }

    /** An entrant's candidates replace any that the track has for its method. */
    private List<String> candidates(Track track) {
        Map<String, List<String>> brought = entered(track);
        brought.values().removeIf(settings -> settings.size() == 1);
        List<String> candidates = new ArrayList<>(request.named().isEmpty() ? track.candidates : List.of());
        candidates.removeIf(method -> brought.containsKey(Ranking.familyOf(method)));
        brought.values().forEach(candidates::addAll);
        return candidates;
    }

    /** Scores every candidate that has no score yet, and says whether all now have one. */
    private boolean tuneWhatIsLacking() {
        List<Board> tuned = boards.stream()
                .filter(board -> !candidates(board.track).isEmpty())
                .map(board -> Tuning.board(board, agenda))
                .toList();
        tuned.forEach(board -> tuning.tryOut(board, candidates(board.track)));
        boolean lacking = !agenda.isEmpty();
        if (!agenda.run(directory, notes) && launcher.completes()) {
            notes.accept("warning: a candidate whose runs failed cannot be chosen");
        }
        if (launcher.completes()) {
            tuned.forEach(board -> tuning.trials().addAll(tuning.tryOut(board, candidates(board.track))));
            tuning.write(directory);
        }
        return launcher.completes() || !lacking;
    }

    /** Chooses each method's tuned settings anew, and gives them in words. */
    public String tune() {
        boards.forEach(board -> tuning.trials().removeAll(tuning.of(board).trials()));
        tuneWhatIsLacking();
        return boards.stream()
                .flatMap(board -> tuning.of(board).chosen(candidates(board.track)).values().stream()
                        .map(method -> board.title() + ": " + method + "\n"))
                .collect(Collectors.joining());
    }

    /** Writes the standings and their pages, and says whether every run finished. */
    public boolean publish(Consumer<String> answers) {
        if (launcher.completes() && !(request.forPublication() && request.isFrozen())) {
            Standings.requireRoom(directory, boards, this::entrants);
        }
        if (!tuneWhatIsLacking()) {
            notes.accept("note: the tuned settings are not known yet, so their runs are not among these");
        }
        boards.forEach(this::division);
        if (agenda.dropsEarlierTimes()) {
            boards.forEach(this::division);
        }
        otherSeconds = agenda.choreSeconds() + SECONDS_TO_DRAW * boards.size();
        boolean finished = agenda.run(directory, notes);
        if (!launcher.completes()) {
            return finished;
        }
        List<Division> divisions = boards.stream().map(this::division).toList();
        agenda.prune();
        if (request.isFrozen() && boards.stream().allMatch(board -> board.track.bundled)) {
            agenda.keepOthers();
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
            added.addAll(Request.methods(board.track, request.named(), "--method"));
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
        if (request.named().isEmpty()) {
            untuned.addAll(track.field);
            // An added method enters at its bare name only if no setting of it is entered.
            untuned.removeIf(method -> track.problem.isAdded(method) && entered.containsKey(Ranking.familyOf(method)));
        }
        untuned.addAll(Request.methods(track, request.named(), "--method"));
        entered.values().stream().filter(settings -> settings.size() == 1).forEach(untuned::addAll);
        return untuned;
    }

    private Division division(Board board) {
        Track track = board.track;
        List<String> untuned = untuned(track);
        Map<String, String> tuned = tuning.of(board).chosen(candidates(track));
        // Where tuning could rank none of an entrant's candidates, the first enters, so that its row says why.
        entered(track).forEach((family, settings) -> tuned.putIfAbsent(family, settings.get(0)));
        Set<String> added = added();
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, String> barred = new HashMap<>();
        for (String method :
                Stream.concat(untuned.stream(), tuned.values().stream()).toList()) {
            Optional<String> bar = board.bar(method)
                    .or(() -> track.lack(method).filter(any -> request.named().isEmpty()));
            if (bar.isEmpty() || added.contains(method)) {
                String ours = request.forPublication() && OURS.contains(Ranking.familyOf(method)) ? ", ours" : "";
                String label = track.problem.describe(method).label() + ours;
                labels.put(method, untuned.contains(method) ? label : label + ", tuned");
                bar.ifPresent(why ->
                        barred.put(method, track.problem.breakdown(method).orElse(why)));
            }
        }
        return board.division(labels, barred);
    }
}
