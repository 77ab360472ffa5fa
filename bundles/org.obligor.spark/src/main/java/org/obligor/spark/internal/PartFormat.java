package org.obligor.spark.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.obligor.tables.internal.OutputFiles;

/** Writes named files under Hadoop's commit protocol, which keeps one attempt of each task. */
public final class PartFormat extends FileOutputFormat<String, OutputFiles.Content> {
  @Override
  public RecordWriter<String, OutputFiles.Content> getRecordWriter(TaskAttemptContext task)
      throws IOException {
    Path folder = getDefaultWorkFile(task, "").getParent();
    return new RecordWriter<>() {
      @Override
      public void write(String name, OutputFiles.Content content) throws IOException {
        try (OutputStream out =
            new BufferedOutputStream(
                folder.getFileSystem(task.getConfiguration()).create(new Path(folder, name)))) {
          content.writeTo(out);
        }
      }

      @Override
      public void close(TaskAttemptContext ended) {}
    };
  }
}
