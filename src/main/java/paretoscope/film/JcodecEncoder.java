package paretoscope.film;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** H.264 in pure Java: slower and larger than ffmpeg's, but always there. */
final class JcodecEncoder implements Encoder {
    private final SeekableByteChannel channel;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final H264Encoder encoder = new H264Encoder(new FixedQuality());
    private final Picture picture;
    private final Size size;
    private final int fps;
    private int frames;

    JcodecEncoder(Path file, Size size, int fps) throws IOException {
        this.size = size;
        this.fps = fps;
        // Solutions fade and never slide, so searching far for motion only costs time.
        encoder.setMotionSearchRange(1);
        channel = NIOUtils.writableChannel(file.toFile());
        muxer = MP4Muxer.createMP4MuxerToChannel(channel);
        track = muxer.addVideoTrack(
                Codec.H264,
                VideoCodecMeta.createSimpleVideoCodecMeta(
                        new org.jcodec.common.model.Size(size.width(), size.height()), ColorSpace.YUV420J));
        picture = Picture.create(size.width(), size.height(), ColorSpace.YUV420J);
    }

    /** JCodec's own setting is coarse enough to leave blotches on flat backgrounds. */
    private static final class FixedQuality implements RateControl {
        private static final int QUANTISER = 12;

        @Override
        public int startPicture(org.jcodec.common.model.Size size, int mostBytes, SliceType type) {
            return QUANTISER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }

    @Override
    public void add(BufferedImage frame) throws IOException {
        convert(Reel.pixelsOf(frame));
        VideoEncoder.EncodedFrame encoded =
                encoder.encodeFrame(picture, ByteBuffer.allocate(size.width() * size.height() * 3));
        Packet.FrameType type = encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
        track.addFrame(Packet.createPacket(encoded.getData(), frames, fps, 1, frames, type, null));
        frames++;
    }

    /**
     * To limited-range BT.709, which is what players assume of an unmarked HD stream. JCodec's own conversion gives full
     * range, and so shifts the colours. It stores each sample less 128.
     */
    private void convert(int[] pixels) {
        int width = size.width();
        byte[] luma = picture.getPlaneData(0);
        for (int i = 0; i < pixels.length; i++) {
            luma[i] = (byte) (((11_966 * (pixels[i] >> 16 & 255)
                                    + 40_254 * (pixels[i] >> 8 & 255)
                                    + 4064 * (pixels[i] & 255)
                                    + 32_768)
                            >> 16)
                    - 112);
        }
        for (int y = 0; y < size.height(); y += 2) {
            for (int x = 0; x < width; x += 2) {
                int red = sumOfFour(pixels, y * width + x, 16);
                int green = sumOfFour(pixels, y * width + x, 8);
                int blue = sumOfFour(pixels, y * width + x, 0);
                int place = y / 2 * (width / 2) + x / 2;
                picture.getPlaneData(1)[place] =
                        (byte) ((-6596 * red - 22_188 * green + 28_784 * blue + 131_072) >> 18);
                picture.getPlaneData(2)[place] = (byte) ((28_784 * red - 26_145 * green - 2639 * blue + 131_072) >> 18);
            }
        }
    }

    private int sumOfFour(int[] pixels, int first, int shift) {
        int below = first + size.width();
        return (pixels[first] >> shift & 255)
                + (pixels[first + 1] >> shift & 255)
                + (pixels[below] >> shift & 255)
                + (pixels[below + 1] >> shift & 255);
    }

    @Override
    public void finish() throws IOException {
        muxer.finish();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
