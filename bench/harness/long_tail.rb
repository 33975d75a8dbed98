# frozen_string_literal: true

module Bench
  # Shared modules for a generated app. As in real apps, a few are used nearly everywhere, and most by two or three
  # components: the chance of using one falls with its rank. Every fourth has a CSS module.
  class LongTail
    USES = 2..9
    DEEPER_USES = 0..2

    def initialize(folder, size)
      @folder = folder.join("_parts").tap(&:mkpath)
      @size = size
      @random = Random.new(size)
      size.times { |rank| write_part(rank) }
    end

    # A component's source, with some of the parts in it.
    def add_to(source)
      ranks = pick(USES, @size)
      imports(ranks, "./_parts") + source.sub("    </Panel>") { |close| "      #{elements(ranks)}\n#{close}" }
    end

    private

    def pick(uses, below) = below.zero? ? [] : Array.new(@random.rand(uses)) { ((below + 1)**@random.rand).floor - 1 }.uniq

    def imports(ranks, from) = ranks.map { |rank| %(import { Part#{rank} } from "#{from}/Part#{rank}";\n) }.join

    def elements(ranks) = ranks.map { |rank| "<Part#{rank} />" }.join

    # Random words, so that it compresses about as code does.
    def write_part(rank)
      deeper = pick(DEEPER_USES, rank)
      styled = (rank % 4).zero?
      words = Array.new(@random.rand(10..120)) { @random.rand(36**4).to_s(36) }
      @folder.join("Part#{rank}.module.css").write(".part { margin: #{rank}px; }\n") if styled
      @folder.join("Part#{rank}.tsx").write(<<~TSX)
        #{imports(deeper, ".")}#{%(import styles from "./Part#{rank}.module.css";) if styled}
        const words = #{words.to_json};
        export const Part#{rank} = () => <i title={words.join()}#{" className={styles.part}" if styled}>#{elements(deeper)}</i>;
      TSX
    end
  end
end
