package org.spindos.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.ChartUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws plots, two to a row, as SVG or PNG. */
public final class ImageWriter {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;
    /** Gives over 400 dots an inch at the width of a journal's column. */
    private static final int PNG_SCALE = 3;

    private ImageWriter() {}

    /** Returns an svg element whose identifiers start with a prefix, so that several can share a page. */
    public static String svg(List<Plot> plots, String prefix) {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String kind) {
                return prefix + super.generateID(kind);
            }
        });
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        Dimension size = draw(plots, canvas);
        canvas.setSVGCanvasSize(size);
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        root.setAttribute("font-family", "sans-serif");
        StringWriter text = new StringWriter();
        try {
            canvas.stream(root, text, false, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().substring(text.toString().indexOf("<svg"));
    }

    public static byte[] png(List<Plot> plots) {
        Dimension size = size(plots);
        BufferedImage image =
                new BufferedImage(PNG_SCALE * size.width, PNG_SCALE * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PNG_SCALE, PNG_SCALE);
        draw(plots, canvas);
        canvas.dispose();
        try {
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fails now, and plainly, on a machine without fonts. */
    public static void requireFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getStringBounds("x", new FontRenderContext(null, true, true));
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new UncheckedIOException(
                    "plots need fonts, which Java cannot load here; install fontconfig, libharfbuzz and a font such as DejaVu",
                    new IOException(e));
        }
    }

    private static Dimension draw(List<Plot> plots, Graphics2D canvas) {
        Dimension size = size(plots);
        canvas.setPaint(Color.WHITE);
        canvas.fill(new Rectangle(size));
        for (int k = 0; k < plots.size(); k++) {
            Charts.of(plots.get(k)).draw(canvas, new Rectangle(k % 2 * WIDTH, k / 2 * HEIGHT, WIDTH, HEIGHT));
        }
        return size;
    }

    private static Dimension size(List<Plot> plots) {
        return new Dimension(Math.min(2, plots.size()) * WIDTH, (plots.size() + 1) / 2 * HEIGHT);
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
