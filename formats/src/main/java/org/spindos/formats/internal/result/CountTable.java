package org.spindos.formats.internal.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.api.Result;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.Remark;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** A table of counts or of their logarithms, or a result's CSV, with its number of spins and its normalisation. */
public final class CountTable {
    private static final Pattern SPINS =
            Pattern.compile("(?i)(n_?|num_?|number of )?spins\\h*+[:=]\\h*+([1-9][0-9]{0,8})[,;\\h]*+");
    private static final Pattern WEIGHTY_REMARK = Pattern.compile(
            "(?i)\\b(offset|scaled?|shift(ed)?|sign|units?|per (spin|site)|e/n|normali[sz]\\w+|bin(s|ned| ?width)?"
                    + "|ln[ (]?(g|omega)|log(10)?[ (]?(g|omega)|halved|symmetry|spins)\\b|\\b[nl]\\h*+=");

    private final Source source;
    private final CountTableSettings settings;
    private final CountColumns columns;
    private final CountScale scale;
    private final List<String> warnings = new ArrayList<>();
    private final DensityOfStates written;
    private final OptionalInt spins;

    /** The number of spins of the other inputs holds if neither the caller nor the table gives one. */
    public CountTable(TextTable table, CountTableSettings settings, OptionalInt spinsOfOthers) {
        source = table.source;
        this.settings = settings;
        columns = new CountColumns(table, settings.columns(), this::warn);
        OptionalInt stated = statedSpins();
        OptionalInt known = stated.isPresent() ? stated : spinsOfOthers;
        CountValues values = new CountValues(columns, known, this::warn);
        scale = values.scale;
        CountLevels rows = new CountLevels(columns, values, this::warn);
        written = describe(rows.read(settings, known), rows);
        spins = known.isPresent() ? known : spinsFromTotal();
        if (!columns.unused().isEmpty()) {
            warn("ignoring " + ColumnNames.listed(columns.unused()));
        }
        warnings.addAll(Remark.warnings(source, columns.remarks, WEIGHTY_REMARK));
        warnOfErrors();
    }

    /** Returns the levels, for which the number of spins may stay unknown. */
    public DensityOfStates toDensity() {
        return normalised().orElseThrow(this::unknownConstant);
    }

    /** Returns the table as a result, which has only the ratios of the counts right unless it must be normalised. */
    public Result toResult(boolean mustBeNormalised) {
        int size = spins.orElseThrow(() -> source.error("the table does not give the number of spins; pass --spins N"));
        Optional<DensityOfStates> normalised = mustBeNormalised ? Optional.of(toDensity()) : normalised();
        if (normalised.isEmpty()) {
            warn("the counts do not add up to 2^" + size
                    + ", so only their ratios are used; --normalise fixes the constant");
        }
        DensityOfStates dos = normalised.orElse(written);
        double excess = dos.lnTotal() - size * Math.log(2);
        boolean exact = dos.levels().stream().allMatch(level -> level.count().isPresent());
        boolean complete = exact
                ? dos.levels().stream()
                                .map(level -> level.count().orElseThrow())
                                .reduce(BigInteger.ZERO, BigInteger::add)
                                .bitLength()
                        > size
                : excess > -CountValues.NEARLY_ALL;
        OptionalInt own = columns.isOwn() ? exponentOfTotal() : OptionalInt.empty();
        if (own.isPresent() && (own.getAsInt() > size || (own.getAsInt() < size && !exact))) {
            throw source.error("this is a result for " + own.getAsInt() + " spins, not for " + size);
        }
        if (normalised.isPresent() && excess > CountValues.NEARLY_ALL) {
            warn("the counts add up to " + total(dos) + ", more than " + size + " spins have states; check --spins,"
                    + " --columns and --normalise");
        }
        // An estimate is otherwise taken to deny every level that it does not list.
        boolean lowest = normalised.isPresent() && !complete && dos.lowest().error() > 0;
        return new Result(
                TableResults.METHOD,
                size,
                "",
                normalised.isPresent() ? Map.of() : Map.of(TableResults.NORMALISED, false),
                0,
                warnings,
                lowest ? dos.withSpectrum(Spectrum.LOWER) : dos,
                new Result.Counted("a table of " + scale.noun, complete));
    }

    private void warn(String warning) {
        warnings.add(source.path() + ": " + warning);
    }

    private OptionalInt statedSpins() {
        OptionalInt stated = settings.spins();
        for (Remark remark : List.copyOf(columns.remarks)) {
            Matcher statement = SPINS.matcher(remark.text());
            if (statement.matches()) {
                int count = Integer.parseInt(statement.group(2));
                if (stated.orElse(count) != count) {
                    throw source.error(
                            remark.line(), "the table is for " + count + " spins, not for " + stated.getAsInt());
                }
                stated = OptionalInt.of(count);
                columns.remarks.remove(remark);
            }
        }
        return stated;
    }

    private OptionalInt spinsFromTotal() {
        boolean asGiven = settings.normalisation().orElseGet(TableNormalisation.AsGiven::new)
                instanceof TableNormalisation.AsGiven;
        OptionalInt found = (asGiven || columns.isOwn()) ? exponentOfTotal() : OptionalInt.empty();
        found.ifPresent(count -> warn("the counts add up to 2^" + count + ", so they are taken as all states of "
                + count + " spins; otherwise pass --spins N"));
        return found;
    }

    /** Our samplers normalise to 2^N, but their corrections may then move the sum a little. */
    private OptionalInt exponentOfTotal() {
        return (columns.isOwn() && written.lowest().count().isEmpty())
                ? CountValues.powerOfTwo(written.lnTotal(), CountValues.NEARLY_ALL)
                : CountValues.powerOfTwo(written.lnTotal());
    }

    /** Adds what a result's CSV repeats in every row. */
    private DensityOfStates describe(List<Level> levels, CountLevels rows) {
        double version = constant(rows, ColumnRole.VERSION);
        if (columns.isOwn() && version != ResultCsvWriter.VERSION) {
            throw source.error("the file has version " + version + ", but only version " + ResultCsvWriter.VERSION
                    + " is known; a newer spindos may read it");
        }
        if (constant(rows, ColumnRole.INCOMPLETE) != 0) {
            warn("the run was interrupted");
        }
        double width = constant(rows, ColumnRole.BIN_WIDTH);
        if (columns.has(ColumnRole.BIN_WIDTH) && !(width > 0 && Double.isFinite(width))) {
            throw source.error("the bin width must be positive, not " + width);
        }
        return new DensityOfStates(levels, width > 0 ? OptionalDouble.of(width) : OptionalDouble.empty())
                .withSpectrum(constant(rows, ColumnRole.LOWER_SPECTRUM) == 0 ? Spectrum.WHOLE : Spectrum.LOWER);
    }

    private double constant(CountLevels rows, ColumnRole role) {
        List<BigDecimal> cells = rows.optional(role, BigDecimal.ZERO);
        for (int k = 1; k < cells.size(); k++) {
            if (cells.get(k).compareTo(cells.get(0)) != 0) {
                throw source.error(
                        columns.rows.get(k).line(),
                        "the column '" + role.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                                + "' changes here, as if two results had been joined");
            }
        }
        return cells.get(0).doubleValue();
    }

    private void warnOfErrors() {
        if (written.lowest().count().isPresent()) {
            return;
        }
        if (columns.has(ColumnRole.ERROR)) {
            warn("a table has no correlations, so the errors of its levels are taken as independent"
                    + (columns.isOwn() ? "; the result's .json has them" : ""));
        } else if (scale != CountScale.COUNT) {
            warn("the table has no column of errors, so it is taken as exact to its printed digits");
        }
    }

    /** Returns nothing if the constant is unknown. */
    private Optional<DensityOfStates> normalised() {
        TableNormalisation rule = settings.normalisation().orElse(null);
        boolean exact = written.lowest().count().isPresent();
        // In one command, the option is meant for the tables that need it.
        if (columns.isOwn()
                || rule instanceof TableNormalisation.AsGiven
                || (rule == null && (exact || scale == CountScale.COUNT))) {
            return Optional.of(written);
        }
        if (rule instanceof TableNormalisation.Lowest lowest) {
            return Optional.of(shifted(
                    Level.exact(0, lowest.states()).lnCount() - written.lowest().lnCount()));
        }
        if (spins.isEmpty()) {
            return Optional.empty();
        }
        double shortfall = spins.getAsInt() * Math.log(2) - written.lnTotal();
        if (rule != null) {
            return Optional.of(shifted(shortfall));
        }
        if (Math.abs(shortfall) > CountValues.NEARLY_ALL) {
            return Optional.empty();
        }
        if (CountValues.powerOfTwo(written.lnTotal()).isEmpty()) {
            warn("the counts add up to " + total(written)
                    + ", and are taken as they are; --normalise total makes that 2^" + spins.getAsInt());
        }
        return Optional.of(written);
    }

    /** The errors stay as they are, since those of the table's own constant are unknown. */
    private DensityOfStates shifted(double shift) {
        if (Math.abs(shift) < 1e-12) {
            return written;
        }
        List<Level> levels = written.levels().stream()
                .map(level -> {
                    double lnCount = level.lnCount() + shift;
                    // Delta divides by ln Omega, so one state must not be left as rounding noise.
                    boolean single = Math.abs(lnCount) < Math.min(1e-3, 4 * level.error());
                    return Level.estimated(level.energy(), single ? 0 : lnCount, level.error(), level.trusted());
                })
                .toList();
        DensityOfStates dos = new DensityOfStates(levels, written.binWidth()).withSpectrum(written.spectrum());
        warn(String.format(
                Locale.ROOT, "ln Omega is shifted by %.6f, so that the counts add up to %s", shift, total(dos)));
        return dos;
    }

    private InputException unknownConstant() {
        return source.error("the logarithms may have an arbitrary constant, as the counts add up to " + total(written)
                + "; pass --normalise total for a whole spectrum, lowest=G for G ground states, or none");
    }

    private static String total(DensityOfStates dos) {
        return String.format(Locale.ROOT, "2^%.3f", dos.lnTotal() / Math.log(2));
    }
}
