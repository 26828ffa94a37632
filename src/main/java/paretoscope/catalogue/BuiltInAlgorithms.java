package paretoscope.catalogue;

import paretoscope.algorithm.crowding.Crowding;
import paretoscope.algorithm.crowding.Gde3;
import paretoscope.algorithm.crowding.Nsga2;
import paretoscope.algorithm.crs.CrsEmoa;
import paretoscope.algorithm.crs.IndicatorSurvival;
import paretoscope.algorithm.dp.DpMoea;
import paretoscope.algorithm.epsilon.EpsilonMoea;
import paretoscope.algorithm.gde.CoGdeMoea;
import paretoscope.algorithm.gde.EvolvingGrid;
import paretoscope.algorithm.gde.GdeMoea;
import paretoscope.algorithm.mating.RandomMating;
import paretoscope.algorithm.mating.Tournament;
import paretoscope.algorithm.moead.Moead;
import paretoscope.algorithm.nsga3.Nsga3;
import paretoscope.algorithm.nsga3.ReferenceDirections;
import paretoscope.algorithm.r2.Mombi2;
import paretoscope.algorithm.r2.R2Emoa;
import paretoscope.algorithm.r2.R2Survival;
import paretoscope.algorithm.sms.HypeSmsEmoa;
import paretoscope.algorithm.sms.HypervolumeSurvival;
import paretoscope.algorithm.sms.SmsEmoa;
import paretoscope.algorithm.variation.DeVariation;
import paretoscope.algorithm.variation.DiscreteVariation;
import paretoscope.algorithm.variation.SbxVariation;
import paretoscope.algorithm.vsd.ImprovementSurvival;
import paretoscope.algorithm.vsd.VsdMoea;
import paretoscope.core.Catalogue;

/** The named algorithms, and the parts that a custom one can choose. */
final class BuiltInAlgorithms {
    private BuiltInAlgorithms() {}

    static void addTo(Catalogue catalogue) {
        catalogue.add(
                new VsdMoea(),
                new CoGdeMoea(),
                new CrsEmoa(),
                new GdeMoea(),
                new Nsga2(),
                new Nsga3(),
                new Moead(),
                new SmsEmoa(),
                new HypeSmsEmoa(),
                new R2Emoa(),
                new Mombi2(),
                new DpMoea(),
                new Gde3(),
                new EpsilonMoea());
        catalogue.add(new Tournament(), new RandomMating());
        catalogue.add(new SbxVariation(), new DeVariation()).addAll(DiscreteVariation.ALL);
        catalogue.add(
                new Crowding(),
                new ReferenceDirections(),
                new HypervolumeSurvival(),
                new R2Survival(),
                new ImprovementSurvival(),
                new EvolvingGrid(),
                IndicatorSurvival.byIgdPlus(),
                IndicatorSurvival.byEnergy(),
                IndicatorSurvival.switching());
    }
}
