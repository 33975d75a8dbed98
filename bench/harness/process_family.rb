# frozen_string_literal: true

module Bench
  # A process and its descendants.
  class ProcessFamily
    def initialize(pid)
      @pid = pid
    end

    # Waits until they have stopped using the processor. Our full build starts 0.4 s after an edit.
    def settle
      pause = 0.5
      loop do
        before = processor_ticks
        sleep pause
        break if processor_ticks - before <= 1

        pause = 0.2
      end
    end

    # Resident bytes.
    def memory = `ps -o rss= -p #{processes.join(",")}`.split.sum { |kilobytes| Integer(kilobytes) * 1024 }

    # The family of the first descendant whose command matches.
    def branch(pattern)
      line = `ps -ww -o pid=,args= -p #{processes.drop(1).join(",")}`.lines.grep(pattern).first
      line && ProcessFamily.new(line.to_i)
    end

    private

    def processes
      parents = `ps -A -o pid=,ppid=`.lines.to_h { |line| line.split.map { |number| Integer(number) } }
      family = [@pid]
      family.each { |pid| family.concat(parents.select { |_, parent| parent == pid }.keys) }
    end

    # In hundredths of a second. Linux's ps rounds to whole seconds, and macOS has no /proc.
    def processor_ticks
      unless File.exist?("/proc/self/stat")
        times = `ps -o time= -p #{processes.join(",")}`.scan(/(\d+):([\d.]+)/)
        return times.sum { |minutes, seconds| (minutes.to_i * 6000) + (seconds.to_f * 100) }
      end

      processes.sum { |pid| File.read("/proc/#{pid}/stat").rpartition(")").last.split.values_at(11, 12).sum(&:to_i) }
    rescue Errno::ENOENT, Errno::ESRCH
      # One has just ended.
      retry
    end
  end
end
