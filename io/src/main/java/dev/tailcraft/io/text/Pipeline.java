package dev.tailcraft.io.text;

import dev.tailcraft.io.frame.Limits;
import dev.tailcraft.io.grid.Body;
import dev.tailcraft.kernel.Workers;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/**
 * Parses chunks on several threads and hands them to the table in the file's order. Each chunk is parsed as if it
 * started a record; the rare one that starts inside quotes is parsed again when its turn comes.
 */
final class Pipeline {
    static final int CHUNK_BYTES = 1 << 19;

    private final Chunk.Cutter cutter;
    private final Supplier<Batch> batches;
    private final Body body;
    private final Object cutting = new Object();
    private long issued;
    private boolean exhausted;
    private long turn;
    private int lines;
    private byte[] open = {};
    private volatile boolean stopped;

    Pipeline(Chunk.Cutter cutter, Supplier<Batch> batches, Body body) {
        this.cutter = cutter;
        this.batches = batches;
        this.body = body;
    }

    /** Reads the chunk that was cut first, and all after it. */
    void run(Chunk head, Workers workers) {
        Batch batch = batches.get();
        batch.parse(head);
        deliver(head, batch);
        if (!head.last) {
            workers.forEach(workers.threads(), task -> work());
        }
    }

    private void work() {
        Chunk chunk = new Chunk(CHUNK_BYTES);
        Batch batch = batches.get();
        boolean sound = false;
        try {
            for (long ticket = take(chunk); ticket >= 0; ticket = take(chunk)) {
                batch.parse(chunk);
                deliverInTurn(ticket, chunk, batch);
                body.prepare();
            }
            sound = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!sound) {
                stop();
            }
        }
    }

    private long take(Chunk chunk) throws IOException {
        synchronized (cutting) {
            if (exhausted || stopped) {
                return -1;
            }
            cutter.fill(chunk);
            exhausted = chunk.last;
            return issued++;
        }
    }

    private synchronized void deliverInTurn(long ticket, Chunk chunk, Batch batch) throws InterruptedIOException {
        try {
            while (turn != ticket && !stopped) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("reading was interrupted");
        }
        if (!stopped) {
            deliver(chunk, batch);
            turn++;
            notifyAll();
        }
    }

    private void deliver(Chunk chunk, Batch batch) {
        if (open.length > Limits.LINE_BYTES) {
            throw new Tokenizer.Malformed(
                    lines + 1,
                    "a row is longer than " + Limits.size(Limits.LINE_BYTES)
                            + ", which is the limit. Check its quotes.");
        }
        if (open.length > 0) {
            batch.parse(chunk.after(open));
        }
        batch.addTo(body, lines);
        lines += batch.lines();
        open = batch.open();
        if (body.hasEnded()) {
            stop();
        }
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
    }
}
