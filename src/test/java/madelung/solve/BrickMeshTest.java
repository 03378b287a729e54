package madelung.solve;

import static madelung.sums.Quantity.POTENTIAL_ONLY;
import static madelung.sums.Quantity.WITH_FORCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import madelung.crystal.Box;
import madelung.crystal.BuiltIns;
import madelung.crystal.Ions;
import madelung.crystal.Structure;
import madelung.crystal.Supercell;
import madelung.crystal.Vec3;
import madelung.method.bricks.BrickPlan;
import madelung.method.direct.DirectSum;
import madelung.method.ewald.Ewald;
import madelung.method.mesh.Mesh;
import madelung.method.mesh.MeshPlan;
import madelung.method.mesh.MeshRequest;
import madelung.sums.AllTargets;
import madelung.sums.ChosenTargets;
import madelung.sums.Engine;
import madelung.sums.Method;
import madelung.sums.SumRequest;
import madelung.sums.Sums;
import madelung.sums.SumsByMethod;
import madelung.sums.Targets;
import madelung.testing.Fixtures;
import madelung.testing.Problems;
import madelung.testing.Rms;
import madelung.testing.StructureFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BrickMeshTest {
  private static final double ACCURACY = 1e-3;
  private static final double EWALD_ACCURACY = 1e-8;
  private static final SumRequest ON_MESH =
      new SumRequest(Problems.BOTH, WITH_FORCE, Engine.MESH, ACCURACY, EWALD_ACCURACY);

  private static Ions allIons(Supercell system) {
    return system.ions(LongStream.range(0, system.ionCount()).toArray());
  }

  private static Supercell randomIons(Box box, int count, boolean charged) {
    return Supercell.of(Fixtures.randomIons(new Random(count), box, count, charged));
  }

  /** Some of a cube of hot salt around the origin, and so across the faces of the box. */
  private static Supercell saltWhere(Predicate<Vec3> kept, Box box) {
    Supercell salt = StructureFiles.hotSalt(14, 1);
    Ions ions = allIons(salt);
    Vec3 middle = salt.box().toCartesian(new Vec3(0.5, 0.5, 0.5));
    IntStream.range(0, ions.count())
        .forEach(i -> ions.setPosition(i, ions.position(i).minus(middle)));
    int[] places =
        IntStream.range(0, ions.count()).filter(i -> kept.test(ions.position(i))).toArray();
    return Supercell.of(new Structure(box, salt.sites(), ions.select(places).renumbered()));
  }

  private static Supercell droplet() {
    return saltWhere(position -> position.length() < 28, Box.cube(150));
  }

  private static Supercell slab() {
    double side = StructureFiles.hotSalt(14, 1).box().height(0);
    return saltWhere(
        position -> Math.abs(position.z() - 1) < 8.5,
        Box.fromParameters(side, side, 300, 90, 90, 90));
  }

  static Stream<Arguments> boxes() {
    Box skewed = new Box(new Vec3(20, 0, 0), new Vec3(67, 19, 0), new Vec3(-31, 48, -17));
    return Stream.of(
        Arguments.of("salt with ions on every cut", Supercell.perfect(BuiltIns.load("NaCl"), 9)),
        Arguments.of("hexagonal", new Supercell(BuiltIns.load("wurtzite"), 12, 0.2, 1)),
        Arguments.of("thrown over many boxes", new Supercell(BuiltIns.load("CsCl"), 13, 200, 1)),
        Arguments.of("skewed, left-handed and charged", randomIons(skewed, 6000, true)),
        Arguments.of("needle", randomIons(Box.fromParameters(3, 4, 300, 80, 95, 100), 3000, false)),
        Arguments.of("sheet", randomIons(Box.fromParameters(40, 2, 45, 90, 70, 90), 3000, true)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("boxes")
  void cuttingAMeshChangesOnlyItsRounding(String name, Supercell system) {
    MeshRequest request = new MeshRequest(1e-2, 1e-6, system.meanSpacing(), WITH_FORCE);
    MeshPlan mesh = MeshPlan.choose(system.box(), system.census(), request);
    Ions ions = allIons(system);
    SumsByMethod whole = Mesh.compute(mesh, ions);
    BrickPlan cut = new BrickPlan(mesh, system.ionCount(), 1, 150);
    SumProblem problem = new SumProblem(system, new AllTargets(system), 1);

    List<SolvedChunk> bricks =
        new BrickMesh("", () -> cut, () -> problem).byBrick(new LocalWorkers(1)).collect();

    assertThat(bricks).hasSizeGreaterThanOrEqualTo(16);
    assertThat(bricks.stream().flatMapToLong(brick -> Arrays.stream(brick.ions().index())).sorted())
        .isEqualTo(Arrays.stream(ions.index()).boxed().toList());
    for (SolvedChunk brick : bricks) {
      int[] places = Arrays.stream(brick.ions().index()).mapToInt(Math::toIntExact).toArray();
      assertThat(brick.ions()).usingRecursiveComparison().isEqualTo(ions.select(places));
      for (Method method : Method.values()) {
        Sums expected = whole.get(method).select(places);
        assertThat(Rms.ofPotentials(brick.sums().get(method), expected)).isLessThan(1e-10);
        assertThat(Rms.ofForces(brick.sums().get(method), expected)).isLessThan(1e-8);
      }
    }
  }

  static Stream<Arguments> fillings() {
    return Stream.of(
        Arguments.of("bulk", StructureFiles.hotSalt(9, 1), 0.0),
        Arguments.of("droplet", droplet(), 0.5),
        Arguments.of("slab", slab(), 0.5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fillings")
  void everyIonHasItsExactSums(String name, Supercell system, double leastEmpty) {
    Ions ions = allIons(system);
    double r0 = system.meanSpacing();
    SumProblem problem = new SumProblem(system, new AllTargets(system), r0);

    Solution solution = Solver.solve(problem, ON_MESH, new LocalWorkers(2, 1000));

    List<SolvedChunk> bricks = solution.chunks().collect();
    long empty = bricks.stream().filter(brick -> brick.ions().count() == 0).count();
    assertThat(bricks).hasSizeGreaterThanOrEqualTo(6);
    assertThat((double) empty).isGreaterThanOrEqualTo(leastEmpty * bricks.size());
    Sums ewald = Ewald.all(new Structure(system.box(), system.sites(), ions), WITH_FORCE);
    Sums averaged = DirectSum.of(system, Targets.of(ions), WITH_FORCE).computeAll().get(0);
    Sums meshEwald = solution.inOrder(Method.EWALD, ions.count());
    Sums meshAveraged = solution.inOrder(Method.AVERAGED, ions.count());
    assertThat(r0 * Rms.ofPotentials(meshEwald, ewald)).isLessThan(EWALD_ACCURACY);
    assertThat(r0 * Rms.ofPotentials(meshAveraged, averaged)).isLessThan(ACCURACY);
    assertThat(r0 * r0 * Rms.ofForces(meshEwald, ewald)).isLessThan(10 * EWALD_ACCURACY);
    assertThat(r0 * r0 * Rms.ofForces(meshAveraged, averaged)).isLessThan(50 * ACCURACY);
    assertThat(solution.statistics().energy(Method.EWALD, ions.count())).isNegative();
  }

  @Test
  void threadsForcesAndTheChoiceOfTargetsChangeNoBit() {
    SumProblem all = Problems.allOf("rutile", 10, 0.1);
    Targets some = ChosenTargets.sample((Supercell) all.system(), 200, 1);
    SumRequest potentials =
        new SumRequest(Problems.BOTH, POTENTIAL_ONLY, Engine.MESH, ACCURACY, EWALD_ACCURACY);

    Solution ofAll = Solver.solve(all, ON_MESH, new LocalWorkers(1, 500));
    SolvedChunk sampled =
        Solver.solve(
                new SumProblem(all.system(), some, all.r0()), potentials, new LocalWorkers(3, 500))
            .chunks()
            .collect()
            .get(0);

    for (Method method : Method.values()) {
      Sums expected = ofAll.inOrder(method, 6000);
      for (int i = 0; i < 200; i++) {
        assertThat(sampled.sums().get(method).potentialAt(i))
            .isEqualTo(expected.potentialAt((int) sampled.ions().index()[i]));
      }
    }
  }

  @Test
  @Tag("slow")
  void besideAnotherEngineItKeepsTheChunksOfTheProblem() throws CheckedMesh.OutOfReach {
    SumProblem problem = Problems.allOf("NaCl", 11, 0.1);
    MeshRequest request = new MeshRequest(null, 1e-10, problem.r0(), POTENTIAL_ONLY);
    List<Sums> exact = Ewald.of(problem.system(), problem.targets(), POTENTIAL_ONLY).computeAll();

    List<SolvedChunk> chunks =
        CheckedMesh.of(request, () -> problem, true, new LocalWorkers(1, 1500)).chunks().collect();

    assertThat(chunks).hasSameSizeAs(exact).hasSizeGreaterThan(1);
    for (int chunk = 0; chunk < chunks.size(); chunk++) {
      Sums found = chunks.get(chunk).sums().get(Method.EWALD);
      assertThat(problem.r0() * Rms.ofPotentials(found, exact.get(chunk))).isLessThan(1e-10);
    }
  }
}
