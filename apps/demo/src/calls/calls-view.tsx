import { useState } from "preact/hooks";
import "../styles/calls.css";
import { RECIPES } from "./recipes.ts";
import { RichText } from "./rich-text.tsx";
import { load, save } from "./saved.ts";
import { Workbench } from "./workbench.tsx";

export default function CallsView() {
  const [id, setId] = useState(() => load("recipe") ?? "dependent-default");
  const recipe = RECIPES.find((candidate) => candidate.id === id) ?? RECIPES[0]!;
  const choose = (chosen: string) => {
    save("recipe", chosen);
    setId(chosen);
  };
  return (
    <>
      <h1>See how a call binds</h1>
      <p class="lead">
        Pick a recipe and edit it. The results follow as you type, and your edits stay in this
        browser.
      </p>
      <div class="recipe">
        <label>
          Recipe
          <select value={recipe.id} onChange={({ currentTarget }) => choose(currentTarget.value)}>
            {RECIPES.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <p>
          <RichText text={recipe.description} />
        </p>
      </div>
      <Workbench key={recipe.id} recipe={recipe} />
    </>
  );
}
