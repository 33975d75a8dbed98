# frozen_string_literal: true

module ReactMount
  module Compat
    class Migration
      # A change to one file, in the unified format that `patch` and `git apply` read.
      class Diff
        CONTEXT = 3

        # @rbs @name: String
        # @rbs @before: String?
        # @rbs @after: String
        #: (String, String?, String) -> void
        def initialize(name, before, after)
          @name = name
          @before = before&.b
          @after = after.b
        end

        #: () -> String
        def to_s
          return "Binary file, #{@after.bytesize} bytes\n" if @after.include?("\0")

          rows = align(@before.to_s.lines, @after.lines)
          body = hunks(rows).map { |span| hunk(rows, span) }.join
          old = @before ? "a/#{@name}" : "/dev/null" # rubocop:disable Style/FileNull
          "--- #{old}\n+++ b/#{@name}\n#{Source.printable(body)}"
        end

        private

        # Every line of both, marked " ", "-" or "+", along their longest common subsequence.
        #: (Array[String], Array[String]) -> Array[String]
        def align(old, new)
          common = lengths(old, new)
          rows = [] #: Array[String]
          until old.empty? && new.empty?
            next rows << " #{old.shift.tap { new.shift }}" if old.first == new.first

            removed = new.empty? || (old.any? && common[old.size - 1][new.size] >= common[old.size][new.size - 1])
            rows << (removed ? "-#{old.shift}" : "+#{new.shift}")
          end
          rows
        end

        # At [i][j], how many lines the last i of one have in common with the last j of the other.
        #: (Array[String], Array[String]) -> Array[Array[Integer]]
        def lengths(old, new)
          old.reverse.each_with_object([[0] * (new.size + 1)]) do |line, table|
            above = table.last
            table << new.reverse.each_with_object([0]).with_index do |(other, row), index|
              row << (line == other ? above[index] + 1 : [above[index + 1], row[index]].max.to_i)
            end
          end
        end

        #: (Array[String]) -> Array[Range[Integer]]
        def hunks(rows)
          changed = rows.each_index.reject { |index| rows[index].start_with?(" ") }
          groups = changed.slice_when { |one, other| other - one > (2 * CONTEXT) + 1 }
          groups.map { |group| [group.first - CONTEXT, 0].max.to_i..(group.last + CONTEXT) }
        end

        #: (Array[String], Range[Integer]) -> String
        def hunk(rows, span)
          lines = rows[span].to_a
          old, new = %w[+ -].map do |foreign|
            skipped, size = [rows.first(span.begin), lines].map { |some| some.count { !_1.start_with?(foreign) } }
            "#{size&.zero? ? skipped : skipped.to_i + 1},#{size}"
          end
          "@@ -#{old} +#{new} @@\n#{lines.map { _1.end_with?("\n") ? _1 : "#{_1}\n\\ No newline at end of file\n" }.join}"
        end
      end
    end
  end
end
