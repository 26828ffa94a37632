package paretoscope.study.report;

import paretoscope.study.plan.StudyInstance;

/** The instances of one suite with one number of objectives, by which the papers count wins. */
record Group(String suite, int objectives) {
    static Group of(StudyInstance instance) {
        return new Group(instance.suite(), instance.objectives());
    }

    String name() {
        return suite + ", M = " + objectives;
    }
}
