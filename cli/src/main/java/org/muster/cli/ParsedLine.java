package org.muster.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * What follows the command's name on a command line.
 *
 * @param options the values of each option that is given, by its flag
 */
record ParsedLine(Map<String, List<String>> options, List<String> operands) {
    static ParsedLine of(ParseResult parsed) {
        Map<String, List<String>> options = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions())
            options.put(option.longestName(), option.arity().max() == 0 ? List.of() : option.originalStringValues());
        List<String> operands = new ArrayList<>();
        for (PositionalParamSpec operand : parsed.commandSpec().positionalParameters())
            operands.addAll(operand.originalStringValues());
        return new ParsedLine(options, operands);
    }

    /**
     * Parses a line of whole flags, their values and the right number of operands, as picocli would: starting that takes
     * about as long as answering a small question. Empty for any other line, so help, errors and all finer points of
     * syntax are picocli's alone.
     *
     * @param words the command's name first
     */
    static Optional<ParsedLine> ifPlain(Command command, String[] words) {
        Map<String, Option> known = new HashMap<>();
        for (Option option : command.options()) known.put(option.flag, option);
        Map<String, List<String>> options = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            if (isValue(words[i])) {
                operands.add(words[i]);
                continue;
            }
            Option option = known.get(words[i]);
            if (option == null || (options.containsKey(option.flag) && !option.repeats())) return Optional.empty();
            List<String> values = new ArrayList<>(options.getOrDefault(option.flag, List.of()));
            if (option.takesValue()) {
                if (++i == words.length || !isValue(words[i])) return Optional.empty();
                values.add(words[i]);
            }
            options.put(option.flag, values);
        }
        boolean isWhole = command != Command.COMPLETION && operands.size() == command.operandsBeforeFile() + 1;
        return isWhole ? Optional.of(new ParsedLine(options, operands)) : Optional.empty();
    }

    private static boolean isValue(String word) {
        return !word.startsWith("-") || word.equals("-");
    }
}
