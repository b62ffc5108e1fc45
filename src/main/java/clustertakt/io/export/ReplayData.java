package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.Captions;
import clustertakt.drawing.layout.Scenery;
import clustertakt.drawing.layout.internal.KeyframeTrack;
import clustertakt.drawing.layout.internal.Keyframes;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** The run as player.js reads it: {@link Keyframes}, with each sprite as SVG. Times are whole milliseconds. */
final class ReplayData {
    private record Replay(long end, long cycle, List<Span> cleanings, List<Caption> captions, Keyframes keyframes) {}

    private record Span(long start, long end) {}

    private record Caption(long from, String text) {}

    private ReplayData() {}

    /** The JSON has no "&lt;", so no name can end the script element that holds it. Its letters join the page's font. */
    static String of(RunIndex index, Lettering lettering) {
        Replay replay = new Replay(
                KeyframeTrack.thousandths(index.run().makespan()),
                KeyframeTrack.thousandths(index.pace()),
                index.run().timeline().cleanings().stream()
                        .map(span -> new Span(
                                KeyframeTrack.thousandths(span.start()), KeyframeTrack.thousandths(span.end())))
                        .toList(),
                new Captions(index)
                        .cues().stream()
                                .map(cue -> new Caption(KeyframeTrack.thousandths(cue.from()), cue.text()))
                                .toList(),
                Keyframes.of(new Scenery(index.plan(), Report.PALETTE), index));
        replay.captions().forEach(caption -> lettering.face(true).use(caption.text()));
        replay.keyframes().gauges().forEach(style -> lettering.face(true).use(style.tag()));
        replay.keyframes().stacks().forEach(stack -> lettering.face(true).use(stack.words()));
        SimpleModule sprites = new SimpleModule().addSerializer(Keyframes.Sprite.class, new ValueSerializer<>() {
            @Override
            public void serialize(Keyframes.Sprite sprite, JsonGenerator json, SerializationContext context) {
                json.writeString(SvgSurface.paint(new Picture(0, 0, sprite.painter()), lettering, "sprite"));
            }
        });
        return JsonMapper.builder()
                .addModule(sprites)
                .build()
                .writeValueAsString(replay)
                .replace("<", "\\u003c");
    }
}
