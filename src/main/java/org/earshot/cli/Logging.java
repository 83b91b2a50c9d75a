package org.earshot.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.earshot.cli.terminal.Terminal;

/**
 * Sends Earshot's log to the terminal as {@code warning:} and {@code error:} lines. Libraries are silent, and there are
 * no stack traces, unless {@code EARSHOT_LOG} names a level. It is code because parsing XML would slow every start.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    /** Logback finds this class as a service. */
    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        if (System.getProperty("logback.configurationFile") != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        String asked = System.getenv("EARSHOT_LOG");
        ToTerminal appender = new ToTerminal(asked != null);
        appender.setContext(loggers);
        appender.start();
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(appender);
        root.setLevel(Level.toLevel(asked, Level.OFF));
        loggers.getLogger("org.earshot").setLevel(Level.toLevel(asked, Level.WARN));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static final class ToTerminal extends AppenderBase<ILoggingEvent> {
        private final boolean detailed;

        ToTerminal(boolean detailed) {
            this.detailed = detailed;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String text = event.getFormattedMessage();
            IThrowableProxy thrown = event.getThrowableProxy();
            if (detailed) {
                text = event.getInstant() + " " + event.getLoggerName() + ": " + text;
                text += thrown == null ? "" : "\n" + ThrowableProxyUtil.asString(thrown);
            } else if (thrown != null) {
                text += " (" + thrown.getClassName() + ": " + thrown.getMessage() + ")";
            }
            Terminal.SYSTEM.note(prefix(event.getLevel()) + text);
        }

        private static String prefix(Level level) {
            if (level.isGreaterOrEqual(Level.ERROR)) {
                return "error: ";
            }
            return level.isGreaterOrEqual(Level.WARN) ? "warning: " : "";
        }
    }
}
