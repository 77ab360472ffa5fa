package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.storage.StorageLevel;
import org.obligor.engine.internal.data.Table;
import scala.Tuple2;

/** A table on the cluster: the packed rows of each lot that has any, one lot a partition. */
record Lots(Layout layout, Sorting sorting, JavaPairRDD<Integer, byte[]> packed) {
  private static final int MOST_ROUNDS = 64;

  /** From packed rows and the lots that they belong in. */
  static Lots gather(Layout layout, Sorting sorting, JavaPairRDD<Integer, byte[]> dealt) {
    return new Lots(
        layout, sorting, dealt.groupByKey(sorting.partitioner()).mapValues(Packer::join));
  }

  static Iterator<Tuple2<Integer, byte[]>> dealt(Map<Integer, Packer> packers) {
    return packers.entrySet().stream()
        .map(lot -> new Tuple2<>(lot.getKey(), lot.getValue().packed()))
        .iterator();
  }

  /**
   * For each lot here, the rows of a related table whose key equals this one in some of its rows.
   */
  JavaPairRDD<Integer, byte[]> join(Lots related, Key asking) {
    Layout own = layout;
    return related.answer(
        packed.mapValues(bytes -> asking.in(new Rows(own, bytes).table())), List.of());
  }

  /**
   * Adds to each lot all rows of its obligors' parents, of theirs, and so on. An answer brings
   * along the ancestors that the parent's lot has found, so each round doubles the generations.
   */
  Lots withAncestors(List<Key> relations) {
    Layout own = layout;
    Key obligor = requireNonNull(sorting.key());
    Lots known = this;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      JavaPairRDD<Integer, Set<String>> lacking =
          known.packed.mapValues(
              bytes -> lacking(new Rows(own, bytes).table(), obligor, relations));
      JavaPairRDD<Integer, byte[]> found =
          known.answer(lacking, relations).partitionBy(sorting.partitioner());
      if (found.count() == 0) {
        return known;
      }
      known =
          new Lots(
              layout,
              sorting,
              known
                  .packed
                  .cogroup(found)
                  .mapValues(both -> merge(own, both))
                  .persist(StorageLevel.DISK_ONLY()));
    }
    throw new IllegalStateException("the search for parents does not end");
  }

  private static Set<String> lacking(Table rows, Key obligor, List<Key> relations) {
    Set<String> named = new HashSet<>();
    relations.forEach(relation -> named.addAll(relation.in(rows)));
    named.removeAll(obligor.in(rows));
    return named;
  }

  private static byte[] merge(Layout layout, Tuple2<Iterable<byte[]>, Iterable<byte[]>> both) {
    Rows rows =
        new Rows(layout, Packer.join(List.of(Packer.join(both._1()), Packer.join(both._2()))));
    return rows.pick(rows.all());
  }

  /** Sends each key to the lot that has its rows, and those back to the lot that asked. */
  private JavaPairRDD<Integer, byte[]> answer(
      JavaPairRDD<Integer, Set<String>> wanted, List<Key> relations) {
    Layout own = layout;
    Sorting order = sorting;
    JavaPairRDD<Integer, Tuple2<Integer, String[]>> questions =
        wanted.flatMapToPair(
            asker ->
                asker._2().stream().collect(Collectors.groupingBy(order::lotOf)).entrySet().stream()
                    .map(
                        lot ->
                            new Tuple2<>(
                                lot.getKey(),
                                new Tuple2<>(asker._1(), lot.getValue().toArray(String[]::new))))
                    .iterator());
    return packed
        .cogroup(questions, sorting.partitioner())
        .values()
        .flatMapToPair(
            both -> {
              Lookup lookup =
                  new Lookup(
                      new Rows(own, Packer.join(both._1())),
                      requireNonNull(order.key()),
                      relations);
              return StreamSupport.stream(both._2().spliterator(), false)
                  .map(question -> new Tuple2<>(question._1(), lookup.rowsOf(question._2())))
                  .filter(answer -> answer._2().length > 0)
                  .iterator();
            });
  }
}
