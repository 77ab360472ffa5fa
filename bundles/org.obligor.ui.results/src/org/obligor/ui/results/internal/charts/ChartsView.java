package org.obligor.ui.results.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.ui.results.chart.MappingChart;
import org.obligor.ui.results.internal.gallery.ExhibitPages;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.view.GalleryView;

/** The charts of a run, and what its fitted steps show of themselves. */
public final class ChartsView extends GalleryView {
  @Override
  protected String purpose() {
    return "Run a model to see here its PD distribution, grades, curves and scenarios.";
  }

  @Override
  protected List<Page> pages(Results results, Monitor monitor) {
    Run run = results.run();
    List<Page> pages = new ArrayList<>();
    pages.add(Page.of(PdDistribution.of(run)));
    pages.add(Page.of(GradesBySegment.of(run, results.summary())));
    for (SegmentPlan segment : run.plan().segments()) {
      monitor.stopIfCancelled();
      pages.add(Page.of(MappingChart.of(run, segment)));
    }
    pages.add(Page.of(Scenarios.of(run)));
    ExhibitPages.ofSteps(StepExhibits.of(run)).ifPresent(pages::add);
    return pages;
  }
}
