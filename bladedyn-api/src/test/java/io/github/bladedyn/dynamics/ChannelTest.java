package io.github.bladedyn.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChannelTest {
  @Test
  void everyChannelIsFoundByItsName() {
    List<Channel> all =
        new ArrayList<>(Stream.of(RotorQuantity.values()).map(Channel::of).toList());
    for (BladeQuantity quantity : BladeQuantity.values()) {
      all.addAll(
          List.of(
              Channel.root(quantity),
              Channel.tip(quantity).ofBlade(3),
              Channel.at(12.5, quantity),
              Channel.at(1e-5, quantity)));
    }
    all.add(Channel.strain(2, new Offset(0.3, -0.1)).ofBlade(2));
    all.forEach(
        channel ->
            assertThat(Channel.named(channel.name().toUpperCase(Locale.ROOT))).isEqualTo(channel));
    assertThat(all.get(all.size() - 1).name()).isEqualTo("blade2_at2_strain_x0.3_y-0.1");
    assertThatThrownBy(() -> Channel.named("root_flap"))
        .hasMessageContainingAll("root_flap", "flap_moment_nm", "power_w");
  }
}
