package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import org.earshot.bench.PythonFunctions;
import org.junit.jupiter.api.Test;

class PythonFunctionsTest {
    @Test
    void thePythonPackageHasTheCataloguesCommandsAndOptions() {
        assertThat(PythonFunctions.FILE)
                .as("'mvn -q -Dbench=PythonFunctions' writes it again")
                .usingCharset("UTF-8")
                .hasContent(PythonFunctions.source());
    }
}
