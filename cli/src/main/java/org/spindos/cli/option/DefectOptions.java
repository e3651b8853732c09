package org.spindos.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.spindos.model.Defects;
import org.spindos.model.InputException;
import picocli.CommandLine.Option;

/** Dead qubits and couplers. Lists and numbers have options of their own, since "11" could be either. */
public final class DefectOptions {
    @Option(names = "--dead-qubits", paramLabel = "LABEL", split = ",", description = "Leave these qubits out.")
    List<String> qubits = new ArrayList<>();

    @Option(names = "--dead-couplers", paramLabel = "A:B", split = ",", description = "Leave these couplers out.")
    List<String> couplers = new ArrayList<>();

    @Option(names = "--dead-qubit-count", paramLabel = "N", description = "Leave N more qubits out, at random.")
    int qubitCount;

    @Option(names = "--dead-coupler-count", paramLabel = "N", description = "Leave N more couplers out, at random.")
    int couplerCount;

    public Defects defects() {
        Defects defects = Defects.none().withRandomQubits(qubitCount).withRandomCouplers(couplerCount);
        for (String qubit : qubits) {
            defects = defects.withQubit(qubit.strip());
        }
        for (String coupler : couplers) {
            String[] ends = coupler.split(":", -1);
            if (ends.length != 2) {
                throw new InputException("a dead coupler is two labels with a colon, as in 0:4, not '" + coupler + "'");
            }
            defects = defects.withCoupler(ends[0].strip(), ends[1].strip());
        }
        return defects;
    }
}
