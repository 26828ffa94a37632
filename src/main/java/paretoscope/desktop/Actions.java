package paretoscope.desktop;

import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.course.CourseGuide;
import paretoscope.desktop.demo.DemoRecording;
import paretoscope.desktop.files.Exports;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.files.Publishing;
import paretoscope.desktop.lesson.Recording;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.setup.EvaluationActions;
import paretoscope.desktop.setup.StartActions;
import paretoscope.desktop.study.Studies;
import paretoscope.desktop.timeline.PlayControl;
import paretoscope.desktop.timeline.TimelineActions;
import paretoscope.desktop.tour.Tour;

/** What the menus and the top bar can set off. */
record Actions(
        FileActions files,
        Opener opener,
        Runnable editProblem,
        TimelineActions timeline,
        PlayControl play,
        Exports exports,
        StartActions start,
        EvaluationActions evaluations,
        Recording recording,
        Publishing publishing,
        DemoRecording demos,
        Studies studies,
        CourseGuide course,
        Tour tour,
        Sheet sheet,
        Dialogs dialogs,
        Preferences preferences,
        Runnable quit) {}
