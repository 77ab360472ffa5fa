package org.obligor.ui.editor.text;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.workbench.Theme;

/** Plugs the model's services into the platform's text viewer. */
final class ViewerSetup extends TextSourceViewerConfiguration {
  private final ModelTextEditor editor;

  ViewerSetup(ModelTextEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  /** The inherited one checks spelling. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    Colouring colouring = new Colouring(viewer);
    editor.model().onChanged(colouring::follow);
    editor.model().onChecked(colouring::update);
    Theme.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    // Asynchronous, as the headers come from the data file.
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.setContentAssistProcessor(
        new Completions(editor.model()), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoActivation(true);
    assistant.setAutoActivationDelay(50);
    assistant.enableColoredLabels(true);
    assistant.setShowEmptyList(true);

    assistant.setInformationControlCreator(DescriptionWindow.besideList());
    inEachTheme(viewer, () -> assistant.setProposalSelectorBackground(Palette.POPUP.colour()));
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes(editor));
    inEachTheme(viewer, () -> assistant.setProposalSelectorBackground(Palette.POPUP.colour()));
    return assistant;
  }

  private static void inEachTheme(ISourceViewer viewer, Runnable colouring) {
    colouring.run();
    Theme.onChange(viewer.getTextWidget(), colouring);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Descriptions(editor.model());
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return DescriptionWindow.overText();
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    InformationPresenter presenter = new InformationPresenter(DescriptionWindow.forKeyboard());
    presenter.setInformationProvider(
        new Descriptions(editor.model()), IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(0, 0, false, true);
    return presenter;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new Descriptions(editor.model());
  }

  @Override
  public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
    return getAnnotationHover(viewer);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new DefinitionLinks(editor)};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new AutoIndent()};
  }
}
