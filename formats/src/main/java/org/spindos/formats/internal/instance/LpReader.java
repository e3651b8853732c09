package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** Reads an LP file in the form of CPLEX, Gurobi and dimod, if all its variables are binary and it has no constraints. */
final class LpReader {
    private static final Pattern OPENING =
            Pattern.compile("(?i)(\\s++|\\\\\\*(?s:.*?)\\*\\\\|\\\\.*+)*+(min|max)(imi[sz]e|imum)?\\s");
    private static final Pattern SECTION = Pattern.compile("(?im)^\\h*+(end|subject to|bounds|binar(y|ies))\\h*+$");
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Gurobi writes the objective's constant as a variable of this name, which it fixes at 1. */
    private static final String CONSTANT = "Constant";

    private record Term(List<String> names, BigDecimal value, int line) {}

    private final Source source;
    private final LpTokens in;
    private final List<Term> objective = new ArrayList<>();
    private final Set<String> binaries = new LinkedHashSet<>();
    private boolean fixesConstant;

    private LpReader(Source source, Comments comments) {
        this.source = source;
        in = new LpTokens(source.text(), comments);
    }

    static boolean recognises(Source source) {
        return source.extension().equals("lp")
                || (OPENING.matcher(source.text()).lookingAt()
                        && SECTION.matcher(source.text()).find());
    }

    static LoadedInstance read(Source source, Comments comments, ReadSettings options) {
        LpReader reader = new LpReader(source, comments);
        LpTokens.Token sense = reader.in.next();
        if (sense.kind() != LpTokens.Kind.SECTION || !sense.text().matches("(min|max).*")) {
            throw source.error(
                    sense.line(),
                    "an LP file starts with Minimize or Maximize, not with " + Source.quote(sense.text()));
        }
        try {
            reader.readSum(reader.objective, true);
            reader.readSections();
        } catch (InputException e) {
            throw source.error(reader.in.peek().line(), String.valueOf(e.getMessage()));
        }
        LoadedInstance loaded = reader.build(options);
        return sense.text().startsWith("max") ? InstanceReader.maximised(loaded) : loaded;
    }

    private void readSum(List<Term> sum, boolean outermost) {
        boolean first = true;
        while (!in.at(LpTokens.Kind.SECTION) && (outermost || !in.peek().text().equals("]"))) {
            int line = in.peek().line();
            boolean signed = false;
            BigDecimal value = BigDecimal.ONE;
            for (; in.peek().text().matches("[-+]"); signed = true) {
                value = in.next().text().equals("-") ? value.negate() : value;
            }
            if (!signed && !first) {
                throw unexpected("+ or -");
            }
            if (outermost && in.accept("[")) {
                readBracket(sum, value);
            } else {
                boolean hasNumber = in.at(LpTokens.Kind.NUMBER);
                value = hasNumber
                        ? value.multiply(NumberSyntax.decimal(in.next().text()))
                        : value;
                List<String> names = hasNumber && !in.accept("*") && !in.at(LpTokens.Kind.NAME) ? List.of() : product();
                if (outermost && first && in.accept(":")) {
                    continue;
                }
                sum.add(new Term(names, value, line));
            }
            first = false;
        }
    }

    private void readBracket(List<Term> sum, BigDecimal sign) {
        List<Term> inner = new ArrayList<>();
        readSum(inner, false);
        if (!in.accept("]")) {
            throw unexpected("]");
        }
        boolean halved = in.accept("/");
        if (halved && !in.next().text().matches("2(\\.0*)?")) {
            throw new InputException("only '/ 2' may follow the bracket");
        }
        BigDecimal factor = halved ? sign.multiply(HALF) : sign;
        inner.forEach(term -> sum.add(new Term(term.names(), term.value().multiply(factor), term.line())));
    }

    /** Returns the different variables of a product; a power of a bit is that bit. */
    private List<String> product() {
        Set<String> names = new LinkedHashSet<>();
        do {
            if (!in.at(LpTokens.Kind.NAME)) {
                throw unexpected("a variable");
            }
            names.add(in.next().text());
            if (in.accept("^") && !in.next().text().matches("[1-9]")) {
                throw new InputException("expected the exponent 2");
            }
        } while (in.accept("*"));
        if (names.size() > 2) {
            throw new InputException("this objective has " + Lookalikes.MANY_SPINS);
        }
        return List.copyOf(names);
    }

    private void readSections() {
        for (String section = in.next().text();
                !section.equals("end");
                section = in.next().text()) {
            if (section.isEmpty()) {
                throw new InputException("the line 'End' is missing; the file may have been cut short");
            }
            if (section.startsWith("m")) {
                throw new InputException("the file has a second objective");
            }
            while (!in.at(LpTokens.Kind.SECTION)) {
                if (section.startsWith("bin") && in.at(LpTokens.Kind.NAME)) {
                    binaries.add(in.next().text());
                } else if (section.startsWith("bin")) {
                    throw unexpected("a variable");
                } else if (section.startsWith("bound")) {
                    readBound();
                } else if (section.matches("gen.*|int.*|semi.*")) {
                    throw notBinary(in.peek().text());
                } else {
                    throw new InputException(
                            "this LP file has constraints, which are not read; add them to the objective as penalties, as dimod.cqm_to_bqm does");
                }
            }
        }
        if (!in.peek().text().isEmpty()) {
            throw unexpected("nothing after 'End'");
        }
    }

    /** Bounds of 0 and 1 say nothing of a bit, and any other is a constraint. */
    private void readBound() {
        StringJoiner shape = new StringJoiner(" ");
        for (int line = in.peek().line(); in.peek().line() == line && !in.at(LpTokens.Kind.SECTION); ) {
            LpTokens.Token token = in.next();
            shape.add(
                    token.kind() == LpTokens.Kind.NAME && !token.text().equals(CONSTANT)
                            ? "x"
                            : token.text().replaceFirst("\\.0*$", ""));
        }
        if (shape.toString().equals(CONSTANT + " = 1")) {
            fixesConstant = true;
        } else if (!shape.toString().matches("(0 <=? )?x( <=? 1)?|x >=? 0")) {
            throw new InputException(
                    "the bound above this line is not 0 <= x <= 1, and constraints are not read; substitute any fixed variable");
        }
    }

    private LoadedInstance build(ReadSettings options) {
        TermCollector terms = new TermCollector(source, options.withDuplicates(Duplicates.SUM));
        terms.fix(Sign.PLUS, "LP files have");
        terms.fix(Vartype.BINARY);
        binaries.forEach(terms::spin);
        BigDecimal constant = BigDecimal.ZERO;
        for (Term term : objective) {
            List<String> names = term.names().stream()
                    .filter(name -> !fixesConstant || !name.equals(CONSTANT))
                    .toList();
            constant = names.isEmpty() ? constant.add(term.value()) : constant;
            source.at(term.line(), () -> {
                names.stream()
                        .filter(name -> !binaries.contains(name))
                        .findFirst()
                        .ifPresent(name -> {
                            throw notBinary(name);
                        });
                if (!names.isEmpty()) {
                    terms.add(names.get(0), names.get(names.size() - 1), term.value(), term.line());
                }
            });
        }
        terms.offset(Rational.of(constant));
        return terms.build("");
    }

    private static InputException notBinary(String name) {
        return new InputException("the variable " + Source.quote(name)
                + " is not binary, and only bits are read; list it under 'Binary', or encode it in bits");
    }

    private InputException unexpected(String wanted) {
        String found = in.peek().text();
        return new InputException("expected " + wanted + ", but found "
                + (found.isEmpty() ? "the end of the file" : Source.quote(found)));
    }
}
