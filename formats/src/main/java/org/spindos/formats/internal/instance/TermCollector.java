package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Rational;

/**
 * Collects the terms of a file as it gives them, and turns them into the native Hamiltonian. The file's energy is
 * scale x (offset +- the terms), over spins or over bits.
 */
final class TermCollector {
    private static final int MAX_UNLISTED_SPINS = 1_000_000;

    final List<String> warnings = new ArrayList<>();
    private final Source source;
    private final ReadSettings options;
    private final InstanceBuilder builder = Instance.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private int count;
    private int couplings;
    private boolean hasSpins;
    private Optional<Sign> sign;
    private Optional<Vartype> vartype;
    private Rational offset = Rational.ZERO;
    private Rational scale = Rational.ONE;

    TermCollector(Source source, ReadSettings options) {
        this.source = source;
        this.options = options;
        sign = options.sign();
        vartype = options.vartype();
        builder.duplicates(options.duplicates().orElse(Duplicates.REFUSE));
    }

    void spin(String label) {
        hasSpins = true;
        builder.spin(label);
    }

    /** Declares the spins 1 to N, of which rows have named so many. */
    void spinsUpTo(long spins, long listed, int line) {
        if (spins - listed > MAX_UNLISTED_SPINS) {
            throw source.error(
                    line,
                    "the header declares " + (spins - listed) + " spins that are in no row; the limit is "
                            + MAX_UNLISTED_SPINS);
        }
        LongStream.rangeClosed(1, spins).forEach(label -> spin(Long.toString(label)));
    }

    /** Adds a coupling, or a field if the labels are equal. */
    void add(String first, String second, BigDecimal value, int line) {
        if (first.equals(second)) {
            builder.field(first, value);
        } else {
            builder.coupling(first, second, value);
            couplings++;
        }
        lines.add(line);
        count++;
    }

    int count() {
        return count;
    }

    int couplings() {
        return couplings;
    }

    /** Takes what the file or its format fixes, which no option may contradict. */
    void fix(Sign fixed, String who) {
        if (sign.filter(other -> other != fixed).isPresent()) {
            throw source.error(who + " the sign " + word(fixed) + ", but "
                    + (options.sign().isPresent()
                            ? "--sign " + word(sign.get()) + " was given; drop the option"
                            : "the file states the other one; correct it"));
        }
        sign = Optional.of(fixed);
    }

    void fix(Vartype fixed) {
        if (vartype.filter(other -> other != fixed).isPresent()) {
            throw source.error(
                    "the file has the vartype " + fixed.name() + ", but the other one was asked for; drop --vartype");
        }
        vartype = Optional.of(fixed);
    }

    void offset(Rational value) {
        offset = value;
    }

    void scale(Rational value, int line) {
        if (value.signum() <= 0) {
            throw source.error(line, "the scale must be positive, not " + value);
        }
        scale = value;
    }

    /** Takes the sign and the vartype from comments; and the unit and the offset, if the file is one of our lists. */
    void follow(Comments comments) {
        comments.choice("sign", "minus", "plus")
                .ifPresent(plus -> fix(plus ? Sign.PLUS : Sign.MINUS, "the file states"));
        comments.choice("vartype", "spin", "binary").ifPresent(binary -> {
            fix(binary ? Vartype.BINARY : Vartype.SPIN);
            fix(Sign.PLUS, "dimod's files have");
        });
        if (comments.isNative()) {
            comments.number("offset").ifPresent(this::offset);
            comments.number("unit").ifPresent(unit -> {
                if (unit.signum() <= 0) {
                    throw source.error(comments.get("unit").orElseThrow().line(), "bad unit: it must be positive");
                }
                builder.unit(unit);
            });
            return;
        }
        // In other people's comments these words can mean anything.
        for (String key : List.of("unit", "offset", "scale")) {
            comments.get(key)
                    .ifPresent(statement -> warnings.add(source.place(statement.line()) + ": the " + key
                            + " in this comment is ignored; a unit and an offset apply only in a file with the line '# format: "
                            + Comments.NATIVE_FORMAT + " " + Comments.VERSION + "'"));
        }
    }

    /** Builds the instance. The hint ends the warning about a sign that nothing has stated. */
    LoadedInstance build(String signHint) {
        if (count == 0 && !hasSpins) {
            throw source.error("the file has no couplings or fields");
        }
        int[] places = lines.build().toArray();
        Instance written = builder.build(term -> source.place(places[term]));
        boolean binary = vartype.orElse(Vartype.SPIN) == Vartype.BINARY;
        Instance spins = binary ? BinaryVariables.toSpins(written, source) : written;
        Instance signed = sign.orElse(binary ? Sign.PLUS : Sign.MINUS) == Sign.PLUS ? spins.negated() : spins;
        if (sign.isEmpty() && !binary && options.needsSign() && !signed.isMirrorSymmetric()) {
            warnings.add(source.path()
                    + " does not state its sign, so H = -sum J s s - sum h s is assumed; pass --sign plus if it minimises +sum J s s + sum h s, as D-Wave and max-cut files do, or --sign minus to confirm"
                    + signHint);
        }
        if (source.guessedCodePage()
                && signed.graph().labels().stream()
                        .anyMatch(label -> label.chars().anyMatch(c -> c > '~'))) {
            warnings.add(source.path()
                    + " is not UTF-8, so its labels are read as Windows-1252; the energies do not depend on that");
        }
        return new LoadedInstance(rescaled(signed), warnings);
    }

    private Instance rescaled(Instance instance) {
        if (offset.signum() == 0 && scale.equals(Rational.ONE)) {
            return instance;
        }
        EnergyScale own = instance.scale();
        EnergyScale wanted = new EnergyScale(
                own.unit().times(scale), own.offset().plus(offset).times(scale));
        double extreme =
                Math.abs(wanted.offset().doubleValue()) + wanted.unit().doubleValue() * (double) instance.bound();
        if (extreme > 1e300 || wanted.unit().doubleValue() < 1e-300) {
            throw source.error("the scale puts the energies out of range");
        }
        return instance.withScale(wanted);
    }

    private static String word(Sign sign) {
        return sign.name().toLowerCase(Locale.ROOT);
    }
}
