package org.spindos.gpu;

/** What has passed between host and device so far. It stands in the back end's package, whose counters are not exported. */
public record TrafficReading(long launches, long bytesSent, long bytesReceived) {
    public static TrafficReading now() {
        return new TrafficReading(Traffic.LAUNCHES.sum(), Traffic.BYTES_SENT.sum(), Traffic.BYTES_RECEIVED.sum());
    }
}
