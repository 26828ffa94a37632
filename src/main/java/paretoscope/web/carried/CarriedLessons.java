package paretoscope.web.carried;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import paretoscope.catalogue.BuiltIn;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.files.preset.PresetContext;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.run.Run;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.ReadyRuns;
import paretoscope.view.model.Viewpoint;
import paretoscope.web.Lesson;
import paretoscope.web.Library;
import paretoscope.web.host.Host;
import paretoscope.workspace.FrontCodec;
import paretoscope.workspace.TimelineCodec;
import paretoscope.workspace.WorkspaceIndex;

/** Makes lessons of a page's files, through the readers of presets and workspaces. */
public final class CarriedLessons implements Library {
    private final Host host;

    public CarriedLessons(Host host) {
        this.host = host;
    }

    @Override
    public Lesson open(String id) {
        if (host.file(FileNames.preset(id)).isEmpty()) {
            throw new BadInputException("this page has no lesson " + Names.quote(id));
        }
        AbsentCode absent = host.file(FileNames.absentCode(id))
                .map(bytes -> Bytes.read(bytes, AbsentCode::read))
                .orElse(AbsentCode.NONE);
        Catalogue catalogue = BuiltIn.catalogue();
        absent.addTo(catalogue);
        WorkspaceIndex index = WorkspaceIndex.parse(text(FileNames.index(id)), id, preset(id, catalogue));
        addFrames(id, absent.runs(), index.setup());
        return new Lesson(Exploration.start(index.setup()), Viewpoint.of(index.viewState()), AbsentCode::isLive);
    }

    private Preset preset(String id, Catalogue catalogue) {
        AtomicInteger fronts = new AtomicInteger();
        PresetContext context = PresetContext.nowhere(catalogue)
                .holding(
                        request -> Bytes.read(
                                file(FileNames.front(id, fronts.getAndIncrement())),
                                in -> FrontCodec.read(request, in)),
                        name -> new Media(Path.of(name)));
        Preset silent = PresetReader.parse(text(FileNames.preset(id)), id, context);
        return silent.withScenes(IntStream.range(0, silent.scenes().size())
                .mapToObj(i -> voiced(silent.scenes().get(i), FileNames.voice(id, i + 1)))
                .toList());
    }

    /** The page's script plays the sound, but the player must know of it: a question waits for the voice. */
    private Scene voiced(Scene scene, String name) {
        return host.file(name).isEmpty() ? scene : scene.withVoice(scene.voice().withAudio(new Media(Path.of(name))));
    }

    /** A run's frames are read only when a scene shows it. */
    private void addFrames(String id, List<AbsentCode.RunPlace> places, Setup lesson) {
        List<Scene> scenes = AbsentCode.scenesOf(lesson.preset());
        for (int i = 0; i < places.size(); i++) {
            String name = FileNames.frames(id, i);
            Setup staged = scenes.get(places.get(i).scene()).staged(lesson);
            Run carried = staged.allRuns().get(places.get(i).run());
            ReadyRuns ready = (setup, run) -> AbsentCode.areAlike(staged, carried, setup, run)
                    ? Optional.of(Bytes.read(
                            file(name),
                            in -> TimelineCodec.read(run, in).withoutReplay(TimelineCodec.readFrames(run, in))))
                    : Optional.empty();
            lesson.preset().catalogue().add(ready);
        }
    }

    private String text(String name) {
        return new String(file(name), StandardCharsets.UTF_8);
    }

    private byte[] file(String name) {
        return host.file(name).orElseThrow(() -> new BadInputException("this page is damaged: it lacks " + name));
    }
}
