package madelung.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import madelung.crystal.Ions;
import madelung.crystal.Site;
import madelung.crystal.Structure;
import madelung.crystal.Vec3;
import madelung.input.BadInputException;
import madelung.testing.Fixtures;

/** A file in memory. Its name is f unless stated, so that the content must tell the format. */
record Sample(String name, byte[] bytes, ReadOptions options) {

  static Sample of(String text) {
    return new Sample("f", text.getBytes(UTF_8), ReadOptions.NONE);
  }

  static Sample resource(String path) {
    return of(Fixtures.text("/formats/" + path));
  }

  /** A file of each format, with what its reader can meet. */
  static List<Sample> ofEachKind() {
    return List.of(
        resource("cases/rounded_special_position.cif"),
        resource("cases/origin_choice_2_by_name.cif"),
        of(CifTest.ROCK_SALT + CifTest.SHARED_SITE),
        resource("cases/negative_scale_cartesian.poscar"),
        resource("cases/cell_changes_each_frame.xdatcar"),
        of(VaspTest.VERSION_4),
        of(XyzTest.FRAME + XyzTest.FRAME),
        resource("cases/general_triclinic_box.dump"),
        resource("cases/types_change_between_frames.dump").charges("1=2,2=-1"),
        resource("lammps/scaled-unwrapped.dump"),
        resource("cases/charge_style_without_hint.data"),
        resource("lammps/labels.data"));
  }

  String text() {
    return new String(bytes, UTF_8);
  }

  Sample with(byte[] other) {
    return new Sample(name, other, options);
  }

  Sample with(String text) {
    return with(text.getBytes(UTF_8));
  }

  Sample replace(String old, String replacement) {
    assertThat(text()).contains(old);
    return with(text().replace(old, replacement));
  }

  Sample named(String other) {
    return new Sample(other, bytes, options);
  }

  Sample charges(String charges) {
    Map<String, Double> parsed = charges.isEmpty() ? Map.of() : ReadOptions.parseCharges(charges);
    return new Sample(name, bytes, new ReadOptions(parsed, options.cell()));
  }

  Sample cell(Double... cell) {
    return new Sample(
        name, bytes, new ReadOptions(options.charges(), ReadOptions.parseCell(List.of(cell))));
  }

  Sample gzipped() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return with(packed.toByteArray());
  }

  StructureFile open() {
    byte[] content = bytes;
    return StructureFile.open(
        name, offset -> new ByteArrayInputStream(content, (int) offset, content.length), options);
  }

  List<Frame> frames() {
    StructureFile file = open();
    try (FrameReader reader = file.reader()) {
      return file.scan().stream().map(reader::read).toList();
    }
  }

  Structure structure() {
    return frames().get(0).structure();
  }

  List<String> warnings() {
    return frames().get(0).warnings();
  }

  double[] ionCharges() {
    return structure().ions().charge();
  }

  Vec3 position(int ion) {
    return structure().ions().position(ion);
  }

  List<String> labels() {
    return structure().sites().stream().map(Site::label).toList();
  }

  String refusal() {
    BadInputException fault = catchThrowableOfType(BadInputException.class, this::frames);
    assertThat(fault).as("the refusal of %s", text()).isNotNull();
    return fault.getMessage();
  }

  /** All numbers of all frames, to compare two files by. */
  List<String> contents() {
    return frames().stream()
        .map(frame -> frame.structure().box() + describe(frame.structure().ions()))
        .toList();
  }

  static String describe(Ions ions) {
    return Arrays.deepToString(
        new Object[] {ions.index(), ions.site(), ions.charge(), ions.x(), ions.y(), ions.z()});
  }

  @Override
  public String toString() {
    return text().lines().findFirst().orElse("");
  }
}
