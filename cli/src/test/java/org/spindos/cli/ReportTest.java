package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.plots.internal.ResultPlots;

class ReportTest {
    private static final String HOSTILE = "<script>document.title='x'</script><img src=x> \"&\u0001";

    @TempDir
    static Path folder;

    private static Path estimate;
    private static Path exact;

    @BeforeAll
    static void makeResults() {
        Path glass = folder.resolve("glass.txt");
        estimate = folder.resolve("estimate.json");
        exact = folder.resolve("exact.json");
        Invocation.of("generate", "pmj", "--graph", "torus:8x8", "--seed", 1, "-o", glass)
                .succeeds();
        Invocation.of("sample", glass, "--flips", "3e6", "--seed", 1, "-o", estimate)
                .succeeds();
        Invocation.of("exact", glass, "-o", exact).succeeds();
    }

    @Test
    void chromiumShowsEveryFigureAndTheLabelAsText() throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        Invocation.of("report", estimate, exact, "--label", HOSTILE, "--label", "exact", "-o", page)
                .succeeds();
        assertThat(Files.readString(page)).doesNotContain("<script", "<img", "href=");
        boolean installed = Files.isExecutable(Path.of("/usr/bin/chromium"));
        assumeTrue(installed || System.getenv("SPINDOS_REQUIRE_TOOLS") != null, "skipped: Chromium is not installed");
        Path shot = folder.resolve("shot.png");
        assertThat(chromium(page, "--dump-dom").split("<svg ", -1))
                .hasSize(ResultPlots.NAMES.size() + 1)
                .noneMatch(part -> part.contains("<script"));
        chromium(page, "--screenshot=" + shot);
        assertThat(bluePixels(shot)).isGreaterThan(1000);
    }

    @Test
    void svgIsWellFormedAndKeepsItsText() throws Exception {
        Path svg = folder.resolve("figure.svg");
        Invocation.of(
                        "report",
                        estimate,
                        "--label",
                        "a<b>&c\u0001",
                        "--figure",
                        "dos,deviation",
                        "--reference",
                        exact,
                        "-o",
                        svg)
                .succeeds();
        assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(svg.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("a<b>&c?", "energy E", "Deviation", "not trusted");
    }

    @Test
    void pngHasItsCurve() throws IOException {
        Path png = folder.resolve("figure.png");
        Invocation.of("report", exact, "--figure", "heat", "-o", png).succeeds();
        assertThat(bluePixels(png)).isGreaterThan(1000);
    }

    @Test
    void mistakesAreNamed() {
        Path svg = folder.resolve("none.svg");
        Invocation.of("report", exact, "--figure", "rho", "-o", svg).fails(2, "nothing to show");
        Invocation.of("report", exact, "--figure", "haet", "-o", svg).fails(2, "did you mean heat?");
        Invocation.of("report", exact, "-o", folder.resolve("a.pdf")).fails(2, ".html, .svg or .png");
        Invocation.of("thermo", exact, "--beta", "1:0:0.1").fails(2, "FROM:TO:STEP");
        assertThat(svg).doesNotExist();
    }

    @Test
    void thermoWritesATableForPandas() throws IOException {
        Path table = folder.resolve("thermo.csv");
        Invocation.of("thermo", exact, "--beta", "0:1:0.1", "--per-spin", "-o", table)
                .succeeds();
        List<String> lines = Files.readAllLines(table);
        assertThat(lines).hasSize(12).first().asString().startsWith("beta,lnZ,lnZError,F,FError,U,");
        assertThat(lines.get(1)).startsWith("0,0.69314718055994").contains(",-inf,");
        assertThat(lines.get(4)).startsWith("0.3,");
    }

    private static String chromium(Path page, String action) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "/usr/bin/chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=1100,2400",
                        action,
                        page.toUri().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }

    /** Counts what has about the colour of the first result. */
    private static long bluePixels(Path png) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(rgb -> (rgb & 255) - (rgb >> 16 & 255) > 100)
                .count();
    }
}
