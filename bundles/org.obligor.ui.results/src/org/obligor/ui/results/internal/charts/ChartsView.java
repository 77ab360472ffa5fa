package org.obligor.ui.results.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.ui.results.chart.MappingChart;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Obligor;
import org.obligor.ui.results.internal.gallery.ExhibitPages;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.view.GalleryView;

/**
 * The charts of a run, and what its fitted steps show of themselves and of the selected obligor.
 */
public final class ChartsView extends GalleryView {
  private record Drawn(Run run, List<Page> pages) {}

  private volatile @Nullable Obligor asked;

  /** Kept, so that selecting another obligor does not chart the whole book again. */
  private volatile @Nullable Drawn book;

  @Override
  protected String purpose() {
    return "Run a model to see here its PD distribution, grades, curves and scenarios.";
  }

  @Override
  protected void refresh() {
    Obligor selected = Desk.get().obligor().orElse(null);
    boolean other = !Objects.equals(asked, selected);
    asked = selected;
    super.refresh();
    if (other) {
      reload();
    }
  }

  @Override
  protected void clear() {
    book = null;
    super.clear();
  }

  @Override
  protected List<Page> pages(Results results, Monitor monitor) {
    Run run = results.run();
    Drawn drawn = book;
    if (drawn == null || !drawn.run().equals(run)) {
      drawn = new Drawn(run, ofBook(results, monitor));
      book = drawn;
    }
    List<Page> pages = new ArrayList<>(drawn.pages());
    Obligor.rowIn(run, asked)
        .ifPresent(row -> ExhibitPages.ofObligor(run, row).ifPresent(pages::add));
    return pages;
  }

  private static List<Page> ofBook(Results results, Monitor monitor) {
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
