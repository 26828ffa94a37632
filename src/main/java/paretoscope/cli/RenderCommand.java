package paretoscope.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.files.AtomicFile;
import paretoscope.run.Exploration;
import paretoscope.run.Look;
import paretoscope.run.Setup;
import paretoscope.run.ViewId;
import paretoscope.view.Attention;
import paretoscope.view.Figure;
import paretoscope.view.Moment;
import paretoscope.view.Viewpoint;
import paretoscope.view.Views;
import paretoscope.view.draw.Theme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws a figure with no display.")
final class RenderCommand extends Subcommand {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");
    private static final int SMALLEST_SIDE = 64;
    private static final int LARGEST_SIDE = 8192;

    @Parameters(
            arity = "0..1",
            paramLabel = "PRESET|WORKSPACE",
            description = "A preset, by path or by id, or a workspace.")
    private @Nullable Path preset;

    @Option(names = "--out", required = true, paramLabel = "F.png", description = "The picture to write.")
    private Path out = Path.of("");

    @Option(
            names = "--generation",
            paramLabel = "G",
            description = "The generation to show (default: the last, or a workspace's cursor).")
    private @Nullable Integer generation;

    @Option(names = "--step", paramLabel = "K", description = "The step that the explanation view shows, from 1.")
    private int step = 1;

    @Option(names = "--view", split = ",", paramLabel = "ID", description = "See 'list views' (default: the preset's).")
    private List<String> viewIds = new ArrayList<>();

    @Option(names = "--size", paramLabel = "WxH", description = "In pixels (default 1920x1080).")
    private String size = "1920x1080";

    @Option(names = "--theme", paramLabel = "THEME", description = "light (the default) or dark.")
    private String themeId = "light";

    @Mixin
    private SettingsOptions settings = new SettingsOptions();

    @Override
    public void run() {
        Source source = Source.of(preset, settings);
        Setup setup = source.setup();
        Look look = source.stored() == null
                ? Look.START.withCursor(setup.generations())
                : source.stored().look();
        int wanted =
                generation == null ? look.cursor() : Limits.require("--generation", generation, 0, setup.generations());
        Theme theme = Names.find("theme", themeId, List.of(Theme.values()), Theme::id);
        Matcher sides = SIZE.matcher(size.strip());
        if (!sides.matches()) {
            throw new BadInputException("--size must look like 1920x1080, not " + Names.quote(size));
        }
        int width = Limits.require("the width in --size", Long.parseLong(sides.group(1)), SMALLEST_SIDE, LARGEST_SIDE);
        int height =
                Limits.require("the height in --size", Long.parseLong(sides.group(2)), SMALLEST_SIDE, LARGEST_SIDE);
        List<ViewId> views = views(setup, look);
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new BadInputException(out + ": the name must end in .png, which is the format that render writes");
        }
        OutputFiles.check(preset, out);
        Exploration exploration = source.open().exploration();
        new Progress(err()).advance(exploration, wanted);
        Moment moment = new Moment(exploration, Source.showable(exploration, wanted, this::remark), look.seen());
        if (views.contains(ViewId.EXPLANATION)) {
            Limits.require(
                    "--step", step, 1, moment.explanation(look.focus()).steps().size());
        }
        exploration.measureAll();
        Attention attention =
                new Attention(look.focus(), Viewpoint.fromNumbers(look.viewpoint()), null, null, step - 1);
        BufferedImage picture = new Figure(moment, attention, views, theme).toImage(width, height);
        AtomicFile.write(out, stream -> ImageIO.write(picture, "png", stream));
    }

    private List<ViewId> views(Setup setup, Look look) {
        List<ViewId> asked = viewIds.stream().map(ViewId::find).distinct().toList();
        for (ViewId view : asked) {
            if (!Views.fits(view, setup)) {
                throw new BadInputException(
                        "the view '" + view.id() + "' has no run to show: it draws " + view.summary());
            }
        }
        return asked.isEmpty() ? Views.visibleFor(setup, look.focus(), look.maximised()) : asked;
    }
}
