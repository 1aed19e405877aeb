package dev.flagfall.config.scenario;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which models read which keys. */
final class Readers {
    private static final Set<Scenario.Model> UNLESS_SAID = EnumSet.of(Scenario.Model.MARKET);

    private Readers() {}

    /** The models that read a key, or any key of a section. It must exist. */
    static Set<Scenario.Model> of(String key) {
        Shape shape = Settings.SCENARIO;
        Set<Scenario.Model> models = UNLESS_SAID;
        String[] names = key.split("\\.", -1);
        for (String name : names) {
            if (shape instanceof Shape.Section section) {
                Shape.Member member = section.member(name).orElseThrow();
                models = said(member, models);
                shape = member.shape();
            } else if (shape instanceof Shape.Named named) {
                shape = named.element();
            }
        }
        return inside(shape, models);
    }

    private static Set<Scenario.Model> said(Shape.Member member, Set<Scenario.Model> otherwise) {
        Key key = member.key();
        if (key != null && key.common()) {
            return EnumSet.allOf(Scenario.Model.class);
        }
        return key == null || key.models().length == 0 ? otherwise : EnumSet.copyOf(List.of(key.models()));
    }

    private static Set<Scenario.Model> inside(Shape shape, Set<Scenario.Model> models) {
        if (shape instanceof Shape.Section section) {
            Set<Scenario.Model> all = EnumSet.noneOf(Scenario.Model.class);
            section.members().forEach(member -> all.addAll(inside(member.shape(), said(member, models))));
            return all;
        }
        return shape instanceof Shape.Named named ? inside(named.element(), models) : models;
    }

    static String words(Set<Scenario.Model> models) {
        return models.stream().map(Scenario.Model::word).collect(Collectors.joining(" or "));
    }

    /** Drops the keys of other models. Those that were not merely inherited are mistakes. */
    static List<Mistake> dropOthers(Values values) {
        Optional<Setting> chosen = values.find("model").filter(Setting::isSet);
        Object value = chosen.map(Setting::value).orElse(Scenario.Model.MARKET);
        if (!(value instanceof Scenario.Model model)) {
            return List.of();
        }
        int since = chosen.map(setting -> setting.origin().layer()).orElse(0);
        List<Setting> foreign = values.all().stream()
                .filter(setting -> setting.isSet() && !of(setting.key()).contains(model))
                .toList();
        foreign.forEach(setting -> values.drop(setting.key()));
        return foreign.stream()
                .filter(setting -> setting.value() != Setting.Mark.PRESENT)
                .filter(setting -> setting.origin().option() || setting.origin().layer() >= since)
                .map(setting -> new Mistake(
                        setting.origin(),
                        setting.key(),
                        "has no effect, because model is " + model.word() + "; it is a key of "
                                + words(of(setting.key()))))
                .toList();
    }
}
