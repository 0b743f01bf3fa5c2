import io.github.bladedyn.core.sizing.LaminateSizer;
import io.github.bladedyn.core.sizing.SizedBlade;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.DesignFiles;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Moves the two webs of a brief, such as bir-b2-brief.yaml, to where the blade weighs least. */
public class OptimiseWebs {
  /** A mass, kg, that steers the optimiser away from webs for which no layup fits. */
  private static final double INFEASIBLE = 1e7;

  public static void main(String[] args) {
    SizingBrief brief = DesignFiles.readSizing(Path.of(args[0]));
    System.out.printf("as given: %.0f kg%n", new LaminateSizer().size(brief).mass());

    // Whole plies make the mass a staircase, so the optimiser must need no gradient.
    double[] webs =
        new BOBYQAOptimizer(6, 0.05, 0.002)
            .optimize(
                new ObjectiveFunction(at -> mass(brief, at)),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {0.125, 0.5}),
                new SimpleBounds(new double[] {0.08, 0.35}, new double[] {0.2, 0.65}),
                new MaxEval(500))
            .getPoint();

    SizedBlade best = sized(brief, webs);
    System.out.printf("optimised: %.0f kg, webs at %.3f and %.3f%n", best.mass(), webs[0], webs[1]);
    best.warnings().forEach(System.err::println);
    BladeFiles.writeYaml(best.description(), Path.of(args[1]));
  }

  private static double mass(SizingBrief brief, double[] webs) {
    try {
      return sized(brief, webs).mass();
    } catch (InfeasibleException e) {
      return INFEASIBLE;
    }
  }

  private static SizedBlade sized(SizingBrief brief, double[] webs) {
    return new LaminateSizer()
        .size(
            brief.withStations(
                brief.stations().stream()
                    .map(at -> at.webs().isEmpty() ? at : at.withWebs(List.of(webs[0], webs[1])))
                    .toList()));
  }
}
