package paretoscope.catalogue;

import paretoscope.core.Catalogue;
import paretoscope.view.family.LineageLayer;
import paretoscope.view.family.OffspringLayer;
import paretoscope.view.landscape.FeasibleLayer;
import paretoscope.view.landscape.LandscapeLayer;
import paretoscope.view.landscape.Slices;
import paretoscope.view.layer.ArchiveLayer;
import paretoscope.view.layer.ContributionsLayer;
import paretoscope.view.layer.DominanceLayer;
import paretoscope.view.layer.HypervolumeLayer;
import paretoscope.view.layer.IgdLayer;
import paretoscope.view.layer.RanksLayer;

/** The layers, in the order of their menus. A later one is drawn over an earlier. */
final class BuiltInLayers {
    private BuiltInLayers() {}

    static void addTo(Catalogue catalogue) {
        catalogue.add(
                new DominanceLayer(),
                new RanksLayer(),
                new HypervolumeLayer(),
                new ContributionsLayer(),
                new IgdLayer(),
                new ArchiveLayer());
        Slices slices = new Slices();
        catalogue.add(new LandscapeLayer(slices), new FeasibleLayer(slices), new OffspringLayer(), new LineageLayer());
    }
}
