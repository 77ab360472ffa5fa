package org.obligor.ui.workbench.internal.menus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.files.RecentPaths;

/** The system's dialogs for choosing a model or a folder, and what follows the choice. */
public final class PathDialogs {
  private PathDialogs() {}

  public static void openModel(Shell parent) {
    FileDialog dialog = fileDialog(parent, SWT.OPEN, "Open Model");
    dialog.setFilterNames(new String[] {"Models (*.pdm)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.pdm", "*"});
    chosen(dialog.open()).ifPresent(Opener::open);
  }

  public static void openFolder(Shell parent) {
    var dialog = new DirectoryDialog(parent);
    dialog.setText("Open Folder");
    dialog.setFilterPath(lastFolder().toString());
    chosen(dialog.open()).ifPresent(Opener::open);
  }

  public static void newModel(Shell parent) {
    saveTarget(parent, "New Model", lastFolder().resolve("untitled.pdm"))
        .ifPresent(NewModel::create);
  }

  /** Asks where to write. A name without an extension takes that of the suggestion. */
  public static Optional<Path> saveTarget(Shell parent, String title, Path suggestion) {
    FileDialog dialog = fileDialog(parent, SWT.SAVE, title);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    String extension = IPath.fromPath(suggestion).getFileExtension();
    // The question is ours, as the dialog does not know the name with the extension added.
    return chosen(dialog.open())
        .map(
            path ->
                extension == null || IPath.fromPath(path).getFileExtension() != null
                    ? path
                    : Path.of(path + "." + extension))
        .filter(
            path ->
                !Files.exists(path)
                    || MessageDialog.openQuestion(parent, title, path + " exists. Replace it?"));
  }

  private static FileDialog fileDialog(Shell parent, int style, String title) {
    var dialog = new FileDialog(parent, style);
    dialog.setText(title);
    dialog.setFilterPath(lastFolder().toString());
    return dialog;
  }

  private static Path lastFolder() {
    return RecentPaths.list().stream()
        .findFirst()
        .map(path -> Files.isDirectory(path) ? path : path.getParent())
        .orElse(Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> chosen(@Nullable String answer) {
    return Optional.ofNullable(answer).map(Path::of);
  }
}
