package org.earshot.template;

import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Has a worker make a template, and send it back whole. */
public record MakeTemplate(TemplateRecipe recipe) implements Task<Template> {
    @Override
    public Template run(Workspace workspace) {
        return workspace.get(recipe);
    }

    @Override
    public Class<Template> resultType() {
        return Template.class;
    }
}
