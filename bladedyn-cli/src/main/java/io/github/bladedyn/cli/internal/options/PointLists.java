package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.internal.Require;
import java.util.List;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets a command take lists for the shared options that set an operating point. Each of them
 * becomes a text, from which the command gives its option classes one value at a time.
 */
public final class PointLists implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    list(
        command,
        PointSetting.RPM,
        "Rotor speeds; 0 parks the rotor. Default: the file's control or speed.");
    list(
        command,
        PointSetting.PITCH,
        "Toward feather, in degrees. Default: the control's, the file's, or 0.");
    list(
        command,
        PointSetting.YAW,
        "Of a parked rotor's nacelle from the wind, in degrees, anticlockwise seen from above."
            + " Default: the file's, or 0.");
    list(
        command,
        PointSetting.AZIMUTH,
        "Of a parked blade, in degrees from up. Default: the file's, or 0.");
    return command;
  }

  private static void list(CommandSpec command, PointSetting setting, String description) {
    command.remove(command.findOption(setting.option));
    command.addOption(
        OptionSpec.builder(setting.option)
            .type(String.class)
            .paramLabel("LIST")
            .description(description)
            .build());
  }

  /** The values that were given for a setting; none if its option was not. */
  public static List<Double> given(CommandSpec command, PointSetting setting) {
    String text = command.findOption(setting.option).getValue();
    return text == null
        ? List.of()
        : NumberList.parse(
            setting.option,
            text,
            (name, value) ->
                setting.unit == Unit.DEGREE ? value : Require.nonNegative(name, value));
  }
}
