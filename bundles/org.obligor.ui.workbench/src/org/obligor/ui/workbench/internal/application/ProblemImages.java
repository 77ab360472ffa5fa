package org.obligor.ui.workbench.internal.application;

import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The Problems view and the quick fixes expect the application to declare their pictures. */
final class ProblemImages {
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
          Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
          Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
          Map.entry("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj"),
          Map.entry("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj"),
          Map.entry("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj"),
          Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
          Map.entry("IMG_ELCL_QUICK_FIX_ENABLED", "obj16/quickfix_info_obj"),
          Map.entry("IMG_DLCL_QUICK_FIX_DISABLED", "obj16/quickfix_info_obj"),
          Map.entry("IMG_DLGBAN_QUICKFIX_DLG", "wizban/quick_fix"),
          Map.entry(IDE.SharedImages.IMG_OPEN_MARKER, "elcl16/gotoobj_tsk"));

  private ProblemImages() {}

  static void declare(IWorkbenchConfigurer configurer) {
    Bundle ide = FrameworkUtil.getBundle(IDE.class);
    FILES.forEach(
        (name, file) ->
            configurer.declareImage(
                name,
                ImageDescriptor.createFromURL(ide.getEntry("icons/full/" + file + ".svg")),
                true));
  }
}
