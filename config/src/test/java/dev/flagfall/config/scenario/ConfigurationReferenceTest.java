package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConfigurationReferenceTest {
    @Test
    void theReferenceMatchesTheCode() throws IOException {
        Path page = Path.of(System.getProperty("flagfall.root"), "docs", "configuration.md");
        if (System.getProperty("flagfall.regenerate") != null) {
            Files.createDirectories(page.getParent());
            Files.writeString(page, ConfigurationReference.markdown());
        }

        assertThat(page)
                .as("docs/configuration.md is generated; update it with: mvn -pl config test -Dflagfall.regenerate")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(ConfigurationReference.markdown());
    }
}
