package org.hpbench.store;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hpbench.reference.Reference;
import org.hpbench.run.Attachments;
import org.hpbench.run.Measuring;
import org.hpbench.run.ReferenceRequest;
import org.jspecify.annotations.Nullable;

/**
 * The reference solutions that jobs have computed, a file each, through which they reach every
 * executor. No table depends on them, and one that is missing or damaged is computed again. An
 * empty file stands for one that could not be computed.
 */
public final class ReferenceFiles implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Folder folder;
  private transient @Nullable Map<ReferenceRequest, SoftReference<Measuring>> loaded;

  ReferenceFiles(Folder folder) {
    this.folder = folder;
  }

  private static String file(ReferenceRequest request) {
    return Layout.REFERENCES + "/" + request.id();
  }

  /**
   * Computes a reference solution, unless it is there or the problem needs none.
   *
   * @param retry whether to try again if that has failed before
   * @return what the user should be told
   */
  public Optional<String> provide(
      ReferenceRequest request, Attachments attachments, boolean retry) {
    Optional<Reference> stored = stored(request);
    if (stored.isPresent()) {
      return request.shortfall(stored.get());
    }
    if (!retry && folder.status(file(request)).filter(file -> file.getLen() == 0).isPresent()) {
      return Optional.of(
          "the reference solution of %s has failed before; --retry tries again"
              .formatted(request.problemKey()));
    }
    if (!request.isNeeded(attachments)) {
      return Optional.empty();
    }
    List<String> warnings = new ArrayList<>();
    Reference reference = request.compute(attachments, warnings::add).reference();
    String draft = Layout.STAGING + "/" + Layout.newId();
    folder.write(draft, reference == null ? new byte[0] : reference.toBytes());
    // A speculative copy of this task may have come first.
    if (stored(request).isEmpty()) {
      folder.delete(file(request));
      folder.rename(draft, file(request));
    }
    return warnings.stream().findFirst();
  }

  private Optional<Reference> stored(ReferenceRequest request) {
    try {
      return folder.exists(file(request))
          ? Optional.of(Reference.fromBytes(folder.read(file(request))))
          : Optional.empty();
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** How a problem's runs are measured. {@link #provide} must have come before. */
  public synchronized Measuring measuring(ReferenceRequest request, Attachments attachments) {
    if (loaded == null) {
      loaded = new HashMap<>();
    }
    SoftReference<Measuring> known = loaded.get(request);
    Measuring measuring = known == null ? null : known.get();
    if (measuring == null) {
      measuring = load(request, attachments);
      loaded.put(request, new SoftReference<>(measuring));
    }
    return measuring;
  }

  private Measuring load(ReferenceRequest request, Attachments attachments) {
    if (!folder.exists(file(request)) && !request.isNeeded(attachments)) {
      return Measuring.PLAIN;
    }
    byte[] bytes = folder.read(file(request));
    try {
      return request.measuring(bytes.length == 0 ? null : Reference.fromBytes(bytes));
    } catch (IllegalArgumentException damaged) {
      throw new StoreException(
          folder.show(file(request)) + " is damaged; the same command computes it again");
    }
  }
}
